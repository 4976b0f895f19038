/** Counters and timers, on Micrometer. */
@NullMarked
package dev.routebook.metrics;

import org.jspecify.annotations.NullMarked;
