/** Routes and plans as files for other programs. */
@NullMarked
package dev.routebook.formats.export;

import org.jspecify.annotations.NullMarked;
