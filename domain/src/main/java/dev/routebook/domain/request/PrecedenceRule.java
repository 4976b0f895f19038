package dev.routebook.domain.request;

import java.time.Duration;

/** The second event starts at least {@code offset}, which may be negative, after the first has started. */
public record PrecedenceRule(Event first, Event second, Duration offset) {
    public record Event(int shipmentIndex, boolean isDelivery) {}
}
