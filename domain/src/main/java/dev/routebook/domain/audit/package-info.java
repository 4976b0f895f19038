/** Holds a plan against the limits of its request. */
@NullMarked
package dev.routebook.domain.audit;

import org.jspecify.annotations.NullMarked;
