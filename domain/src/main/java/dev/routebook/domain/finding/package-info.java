/** What checking has to say about a route or a plan. */
@NullMarked
package dev.routebook.domain.finding;

import org.jspecify.annotations.NullMarked;
