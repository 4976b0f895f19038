/** Makes a request one that a solver will take, and says what that loses. */
@NullMarked
package dev.routebook.domain.solver;

import org.jspecify.annotations.NullMarked;
