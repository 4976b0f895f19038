/** Decides how much of a body is read, and whether there is memory for it. */
@NullMarked
package dev.routebook.rest.admission;

import org.jspecify.annotations.NullMarked;
