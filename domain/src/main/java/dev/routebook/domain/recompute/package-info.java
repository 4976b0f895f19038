/** Derives what can be derived, from times, travel, delays, breaks and demands. */
@NullMarked
package dev.routebook.domain.recompute;

import org.jspecify.annotations.NullMarked;
