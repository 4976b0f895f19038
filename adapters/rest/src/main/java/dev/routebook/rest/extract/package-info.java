/** The extract, for warehouses. */
@NullMarked
package dev.routebook.rest.extract;

import org.jspecify.annotations.NullMarked;
