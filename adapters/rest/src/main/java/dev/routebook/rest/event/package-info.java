/** The answers about events and webhooks. */
@NullMarked
package dev.routebook.rest.event;

import org.jspecify.annotations.NullMarked;
