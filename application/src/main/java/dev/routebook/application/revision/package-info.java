/** A plan as one versioned thing: the one path for changing it, and its history. */
@NullMarked
package dev.routebook.application.revision;

import org.jspecify.annotations.NullMarked;
