/** Google's JSON, streamed straight to and from the domain. */
@NullMarked
package dev.routebook.formats.json;

import org.jspecify.annotations.NullMarked;
