/** A plan under edit, and whole routes made of an order of visits. */
@NullMarked
package dev.routebook.domain.draft;

import org.jspecify.annotations.NullMarked;
