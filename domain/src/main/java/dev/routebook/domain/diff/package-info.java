/** What changed between two plans, or two revisions of a route. */
@NullMarked
package dev.routebook.domain.diff;

import org.jspecify.annotations.NullMarked;
