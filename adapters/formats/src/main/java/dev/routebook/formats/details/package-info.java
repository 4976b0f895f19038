/** Reads orders' details, from JSON or from a spreadsheet's CSV, and tells a picture by its bytes. */
@NullMarked
package dev.routebook.formats.details;

import org.jspecify.annotations.NullMarked;
