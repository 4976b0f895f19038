package dev.routebook.domain.finding;

import static dev.routebook.domain.finding.Severity.ERROR;
import static dev.routebook.domain.finding.Severity.VIOLATION;
import static dev.routebook.domain.finding.Severity.WARNING;

/** Every kind of finding. {@code docs/findings.md} gives the cause and cure of each. */
public enum Code {
    TRANSITION_COUNT(ERROR),
    MISSING_TIME(ERROR),
    ROUTE_START(ERROR),
    TIME_ORDER(ERROR),
    TRANSITION_TOTAL(ERROR),
    TRANSITION_SUM(ERROR),
    NEGATIVE_VALUE(ERROR),
    BREAK_OVERLAP(ERROR),
    BREAK_DURATION(ERROR),
    LOAD_CONTINUITY(ERROR),
    LOAD_SIGN(ERROR),
    VISIT_ORDER(ERROR),
    DUPLICATE_VEHICLE(ERROR),
    SHIPMENT_ON_TWO_ROUTES(ERROR),
    INDEX_OUT_OF_RANGE(ERROR),

    TRAFFIC_SHORTFALL(VIOLATION),
    BREAK_DURING_VISIT(VIOLATION),
    TIME_WINDOW(VIOLATION),
    CAPACITY(VIOLATION),
    DURATION_LIMIT(VIOLATION),
    DISTANCE_LIMIT(VIOLATION),
    VEHICLE_NOT_ALLOWED(VIOLATION),
    BREAK_RULE(VIOLATION),
    SHIPMENT_INCOMPLETE(VIOLATION),
    PICKUP_TO_DELIVERY(VIOLATION),
    UNLOADING_ORDER(VIOLATION),
    SHIPMENT_TYPE(VIOLATION),
    PRECEDENCE(VIOLATION),
    TOO_MANY_VEHICLES(VIOLATION),

    LOADS_UNEXPLAINED(WARNING),
    METRICS_MISMATCH(WARNING),
    COST_TOTAL(WARNING),
    POLYLINE_INVALID(WARNING),
    UNKNOWN_FIELD(WARNING),
    SHIPMENT_MISSING(WARNING),
    REQUEST_MISMATCH(WARNING),
    COST_MISMATCH(WARNING),

    TEXT_ENCODING(WARNING),

    // New codes go below: the store tells the first release's by their place.
    /** Stands for a stored code that only a later release knows, as {@link #OTHER_WARNING} does. */
    OTHER_VIOLATION(VIOLATION),
    OTHER_WARNING(WARNING),
    VISIT_TYPE_MISMATCH(WARNING),
    ESTIMATED_TRAVEL(WARNING),
    REPORT_CONFLICT(WARNING),
    NOT_CONVERTED(WARNING);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }
}
