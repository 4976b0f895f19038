/** What was asked of the solver: the parts of its request that limit, price and place a plan. */
@NullMarked
package dev.routebook.domain.request;

import org.jspecify.annotations.NullMarked;
