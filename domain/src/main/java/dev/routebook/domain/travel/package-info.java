/** The travel between a plan's stops, from whichever source knows it best. */
@NullMarked
package dev.routebook.domain.travel;

import org.jspecify.annotations.NullMarked;
