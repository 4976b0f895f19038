/** The API's own small bodies. Google's messages are read by {@code formats}. */
@NullMarked
package dev.routebook.rest.body;

import org.jspecify.annotations.NullMarked;
