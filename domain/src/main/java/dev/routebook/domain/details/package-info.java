/** Whom an order is for, what was promised to them, and what proves that they got it. */
@NullMarked
package dev.routebook.domain.details;

import org.jspecify.annotations.NullMarked;
