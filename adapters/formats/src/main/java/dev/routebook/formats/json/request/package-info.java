/** The messages of a request. Internal: its public types aren't promised. */
@NullMarked
package dev.routebook.formats.json.request;

import org.jspecify.annotations.NullMarked;
