/** A plan's history, and the commit that adds to it. */
@NullMarked
package dev.routebook.persistence.revision;

import org.jspecify.annotations.NullMarked;
