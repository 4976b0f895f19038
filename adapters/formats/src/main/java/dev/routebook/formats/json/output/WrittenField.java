package dev.routebook.formats.json.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.json.schema.FieldNames;
import java.util.Locale;

/** The fields that are written, with their names ready as bytes. Each constant is its field's name in the proto. */
enum WrittenField {
    // Routes
    VEHICLE_INDEX,
    VEHICLE_LABEL,
    VEHICLE_START_TIME,
    VEHICLE_END_TIME,
    VISITS,
    TRANSITIONS,
    BREAKS,
    HAS_TRAFFIC_INFEASIBILITIES,
    ROUTE_POLYLINE,
    METRICS,
    ROUTE_COSTS,
    ROUTE_TOTAL_COST,
    SHIPMENT_INDEX,
    IS_PICKUP,
    VISIT_REQUEST_INDEX,
    START_TIME,
    LOAD_DEMANDS,
    DETOUR,
    SHIPMENT_LABEL,
    VISIT_LABEL,
    TRAVEL_DURATION,
    TRAVEL_DISTANCE_METERS,
    TRAFFIC_INFO_UNAVAILABLE,
    DELAY_DURATION,
    BREAK_DURATION,
    WAIT_DURATION,
    TOTAL_DURATION,
    ROUTE_TOKEN,
    VEHICLE_LOADS,
    DURATION,
    POINTS,
    AMOUNT,
    PERFORMED_SHIPMENT_COUNT,
    VISIT_DURATION,
    MAX_LOADS,

    // Plans
    ROUTES,
    REQUEST_LABEL,
    SKIPPED_SHIPMENTS,
    VALIDATION_ERRORS,
    AGGREGATED_ROUTE_METRICS,
    USED_VEHICLE_COUNT,
    SKIPPED_MANDATORY_SHIPMENT_COUNT,
    EARLIEST_VEHICLE_START_TIME,
    LATEST_VEHICLE_END_TIME,
    COSTS,
    TOTAL_COST,
    INDEX,
    LABEL,
    REASONS,
    CODE,
    EXAMPLE_VEHICLE_INDEX,
    EXAMPLE_EXCEEDED_CAPACITY_TYPE,
    DISPLAY_NAME,
    FIELDS,
    ERROR_MESSAGE,
    OFFENDING_VALUES,
    NAME,
    KEY,
    SUB_FIELD,

    // What only a plan from VROOM has
    VROOM_COLLECTS,

    // Routebook's marks, which the proto lacks
    ROUTEBOOK_ESTIMATE,
    ROUTEBOOK_REPORTED_LEGS,
    ROUTEBOOK_UNROUTED_VISITS,
    ROUTEBOOK_DELAYS,
    IS_DEPARTURE,
    FROM,
    UNTIL,
    TRANSITION_INDEX,
    ADDED_TRAVEL,
    ROUTEBOOK_STOPS,
    RETRIED_AFTER,
    PLACE,
    LACKS_GOODS;

    private final String jsonName = FieldNames.camelCase(name().toLowerCase(Locale.ROOT));

    // Only ever copied from.
    @SuppressWarnings("ImmutableEnumChecker")
    private final byte[] prefix = ("\"" + jsonName + "\":").getBytes(UTF_8);

    /** What stands before the field's value. */
    byte[] prefix() {
        return prefix;
    }
}
