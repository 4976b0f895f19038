/** Rows with fixed, typed columns, as CSV or as lines of JSON. */
@NullMarked
package dev.routebook.formats.table;

import org.jspecify.annotations.NullMarked;
