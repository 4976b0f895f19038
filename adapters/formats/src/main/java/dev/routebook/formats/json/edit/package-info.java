/** Reads edits, and makes them in a request's document. Internal. */
@NullMarked
package dev.routebook.formats.json.edit;

import org.jspecify.annotations.NullMarked;
