/** Writes a plan back as VROOM's input and output, over the files that it came in. */
@NullMarked
package dev.routebook.formats.json.vroom.write;

import org.jspecify.annotations.NullMarked;
