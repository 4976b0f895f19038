/** Questions to the store, and the port that answers them. */
@NullMarked
package dev.routebook.application.search;

import org.jspecify.annotations.NullMarked;
