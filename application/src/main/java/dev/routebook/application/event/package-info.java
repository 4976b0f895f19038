/** Telling other systems what changed: events, their feed, and webhooks. */
@NullMarked
package dev.routebook.application.event;

import org.jspecify.annotations.NullMarked;
