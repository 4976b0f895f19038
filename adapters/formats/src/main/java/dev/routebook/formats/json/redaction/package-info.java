/** Applies a redaction to the texts that are stored as they were sent. */
@NullMarked
package dev.routebook.formats.json.redaction;

import org.jspecify.annotations.NullMarked;
