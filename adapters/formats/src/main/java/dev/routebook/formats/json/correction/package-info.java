/** Puts corrections into a request as its user wrote it. */
@NullMarked
package dev.routebook.formats.json.correction;

import org.jspecify.annotations.NullMarked;
