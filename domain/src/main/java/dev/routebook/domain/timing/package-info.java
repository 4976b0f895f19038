/** The best timetable for an order of stops. */
@NullMarked
package dev.routebook.domain.timing;

import org.jspecify.annotations.NullMarked;
