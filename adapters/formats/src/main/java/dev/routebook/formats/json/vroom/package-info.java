/** VROOM's input and output, as its manual has them. */
@NullMarked
package dev.routebook.formats.json.vroom;

import org.jspecify.annotations.NullMarked;
