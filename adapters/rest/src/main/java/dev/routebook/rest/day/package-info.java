/** The answers about a day under way. */
@NullMarked
package dev.routebook.rest.day;

import org.jspecify.annotations.NullMarked;
