/** The store, on PostgreSQL. The migrations describe the tables. */
@NullMarked
package dev.routebook.persistence;

import org.jspecify.annotations.NullMarked;
