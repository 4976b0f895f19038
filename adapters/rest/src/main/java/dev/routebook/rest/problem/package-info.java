/** Turns every failure into an RFC 9457 problem that says what to do. */
@NullMarked
package dev.routebook.rest.problem;

import org.jspecify.annotations.NullMarked;
