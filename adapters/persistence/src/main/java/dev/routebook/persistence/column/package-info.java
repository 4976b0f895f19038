/** The values that plans and routes share, in the form that PostgreSQL holds them. */
@NullMarked
package dev.routebook.persistence.column;

import org.jspecify.annotations.NullMarked;
