/** Asks the solver about the rest of a day, and takes its answer back. */
@NullMarked
package dev.routebook.domain.replan;

import org.jspecify.annotations.NullMarked;
