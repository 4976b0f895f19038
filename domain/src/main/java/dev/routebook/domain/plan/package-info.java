/** A solver's whole answer: a route per vehicle, skipped shipments and totals. */
@NullMarked
package dev.routebook.domain.plan;

import org.jspecify.annotations.NullMarked;
