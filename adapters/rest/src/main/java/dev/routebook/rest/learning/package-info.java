/** The account of a day, corrections to a request, and slow places. */
@NullMarked
package dev.routebook.rest.learning;

import org.jspecify.annotations.NullMarked;
