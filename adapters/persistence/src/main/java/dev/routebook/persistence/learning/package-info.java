/** The accounts and the measurements of closed routes. */
@NullMarked
package dev.routebook.persistence.learning;

import org.jspecify.annotations.NullMarked;
