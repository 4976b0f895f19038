/** Learns from reported times how long visits and legs really take. */
@NullMarked
package dev.routebook.domain.learning;

import org.jspecify.annotations.NullMarked;
