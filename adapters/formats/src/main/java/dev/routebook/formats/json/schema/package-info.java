/** Messages and their values, in every client's spelling. Internal: its public types aren't promised. */
@NullMarked
package dev.routebook.formats.json.schema;

import org.jspecify.annotations.NullMarked;
