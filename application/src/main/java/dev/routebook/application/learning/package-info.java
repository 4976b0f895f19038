/** The account of a day, and what the days teach. */
@NullMarked
package dev.routebook.application.learning;

import org.jspecify.annotations.NullMarked;
