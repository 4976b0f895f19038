/** The messages of a response. Internal: its public types aren't promised. */
@NullMarked
package dev.routebook.formats.json.response;

import org.jspecify.annotations.NullMarked;
