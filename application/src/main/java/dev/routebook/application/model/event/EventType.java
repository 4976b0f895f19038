package dev.routebook.application.model.event;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

public enum EventType {
    PLAN_STORED,
    PLAN_REVISED,
    /** Its name, tags, status, fleet or time zone. */
    PLAN_UPDATED,
    PLAN_DELETED,
    ROUTE_STORED,
    ROUTE_REVISED,
    /** A lone route's tags, fleet or time zone. */
    ROUTE_UPDATED,
    ROUTE_DELETED,
    ROUTE_REPORTED,
    STOP_AT_RISK,
    STOP_RECOVERED,
    ROUTE_OVERDUE,
    ROUTE_CONFLICT,
    ORDER_ASSIGNED,
    ORDER_UNASSIGNED,
    ORDER_CANCELLED,
    ORDER_CARRIED_OVER,
    ORDER_STARTED,
    ORDER_NEXT,
    ORDER_PICKED_UP,
    ORDER_DONE,
    ORDER_FAILED,
    ORDER_NOT_ATTEMPTED,
    ORDER_UNCONFIRMED,
    ORDER_REOPENED,
    ORDER_DETAILS_CHANGED,
    ORDER_DELAYED,
    ORDER_ERASED;

    private static final String PREFIX = "dev.routebook.";

    /** Takes a type with or without what they all begin with. */
    public static Optional<EventType> parse(String text) {
        return Arrays.stream(values())
                .filter(type -> type.text().equals(text) || type.shortText().equals(text))
                .findFirst();
    }

    public static String listed() {
        return Arrays.stream(values()).map(EventType::shortText).collect(Collectors.joining(", "));
    }

    /** Such as {@code dev.routebook.stop.at_risk}. */
    public String text() {
        return PREFIX + shortText();
    }

    private String shortText() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }
}
