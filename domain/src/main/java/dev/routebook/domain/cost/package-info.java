/** What routes and plans cost at their request's prices. */
@NullMarked
package dev.routebook.domain.cost;

import org.jspecify.annotations.NullMarked;
