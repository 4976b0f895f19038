/** Positions, polylines, and where a route's stops lie. */
@NullMarked
package dev.routebook.domain.geo;

import org.jspecify.annotations.NullMarked;
