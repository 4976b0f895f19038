/** The files that a plan or a route can be saved as. */
@NullMarked
package dev.routebook.formats.export;

import org.jspecify.annotations.NullMarked;
