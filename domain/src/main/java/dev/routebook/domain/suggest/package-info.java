/** The best places for a shipment. */
@NullMarked
package dev.routebook.domain.suggest;

import org.jspecify.annotations.NullMarked;
