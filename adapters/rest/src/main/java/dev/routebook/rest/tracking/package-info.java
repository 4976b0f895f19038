/** Recipients' links, what they open, and making all of a plan's links at once. */
@NullMarked
package dev.routebook.rest.tracking;

import org.jspecify.annotations.NullMarked;
