package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.BREAK_REQUESTS;
import static dev.routebook.formats.json.Field.BREAK_RULE;
import static dev.routebook.formats.json.Field.COST_PER_HOUR;
import static dev.routebook.formats.json.Field.COST_PER_KILOMETER;
import static dev.routebook.formats.json.Field.COST_PER_TRAVELED_HOUR;
import static dev.routebook.formats.json.Field.EARLIEST_START_TIME;
import static dev.routebook.formats.json.Field.END_LOCATION;
import static dev.routebook.formats.json.Field.END_TAGS;
import static dev.routebook.formats.json.Field.END_TIME_WINDOWS;
import static dev.routebook.formats.json.Field.END_WAYPOINT;
import static dev.routebook.formats.json.Field.EXTRA_VISIT_DURATION_FOR_VISIT_TYPE;
import static dev.routebook.formats.json.Field.FIXED_COST;
import static dev.routebook.formats.json.Field.FREQUENCY_CONSTRAINTS;
import static dev.routebook.formats.json.Field.LABEL;
import static dev.routebook.formats.json.Field.LATEST_START_TIME;
import static dev.routebook.formats.json.Field.LOAD_LIMITS;
import static dev.routebook.formats.json.Field.MAX_INTER_BREAK_DURATION;
import static dev.routebook.formats.json.Field.MIN_BREAK_DURATION;
import static dev.routebook.formats.json.Field.MIN_DURATION;
import static dev.routebook.formats.json.Field.ROUTE_DISTANCE_LIMIT;
import static dev.routebook.formats.json.Field.ROUTE_DURATION_LIMIT;
import static dev.routebook.formats.json.Field.START_LOCATION;
import static dev.routebook.formats.json.Field.START_TAGS;
import static dev.routebook.formats.json.Field.START_TIME_WINDOWS;
import static dev.routebook.formats.json.Field.START_WAYPOINT;
import static dev.routebook.formats.json.Field.TRAVEL_DURATION_LIMIT;
import static dev.routebook.formats.json.Field.UNLOADING_POLICY;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a request's vehicle. */
final class VehicleReader {
    private static final Schema VEHICLE = Schema.skipping(
            LABEL,
            START_LOCATION,
            START_WAYPOINT,
            END_LOCATION,
            END_WAYPOINT,
            START_TAGS,
            END_TAGS,
            START_TIME_WINDOWS,
            END_TIME_WINDOWS,
            UNLOADING_POLICY,
            LOAD_LIMITS,
            FIXED_COST,
            COST_PER_HOUR,
            COST_PER_TRAVELED_HOUR,
            COST_PER_KILOMETER,
            ROUTE_DURATION_LIMIT,
            TRAVEL_DURATION_LIMIT,
            ROUTE_DISTANCE_LIMIT,
            EXTRA_VISIT_DURATION_FOR_VISIT_TYPE,
            BREAK_RULE);
    private static final Schema RULE = Schema.skipping(BREAK_REQUESTS, FREQUENCY_CONSTRAINTS);
    private static final Schema BREAK_REQUEST = Schema.skipping(EARLIEST_START_TIME, LATEST_START_TIME, MIN_DURATION);
    private static final Schema FREQUENCY = Schema.skipping(MIN_BREAK_DURATION, MAX_INTER_BREAK_DURATION);

    /** The fields of a vehicle's start or end, which come in any order. */
    private static final class TerminalFields {
        @Nullable
        LatLng location;

        @Nullable
        LatLng waypoint;

        Set<String> tags = Set.of();
        List<TimeWindow> windows = List.of();

        Vehicle.Terminal toTerminal() {
            return new Vehicle.Terminal(location != null ? location : waypoint, tags, windows);
        }
    }

    private VehicleReader() {}

    static Vehicle vehicle(Cursor in) {
        String label = "";
        TerminalFields start = new TerminalFields();
        TerminalFields end = new TerminalFields();
        Vehicle.UnloadingPolicy policy = Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED;
        Map<String, LoadLimit> loadLimits = Map.of();
        double fixed = 0;
        double perHour = 0;
        double perTraveledHour = 0;
        double perKilometer = 0;
        DurationLimit routeDuration = DurationLimit.NONE;
        DurationLimit travelDuration = DurationLimit.NONE;
        DistanceLimit distance = DistanceLimit.NONE;
        Map<String, Duration> extraDurations = Map.of();
        BreakRule breakRule = BreakRule.NONE;
        Message vehicle = in.open(VEHICLE);
        while (vehicle.next()) {
            switch (vehicle.field()) {
                case LABEL -> label = in.string();
                case START_LOCATION -> start.location = LocationReader.latLng(in);
                case START_WAYPOINT -> start.waypoint = LocationReader.waypoint(in);
                case START_TAGS -> start.tags = in.strings();
                case START_TIME_WINDOWS -> start.windows = in.list(LimitReader::timeWindow);
                case END_LOCATION -> end.location = LocationReader.latLng(in);
                case END_WAYPOINT -> end.waypoint = LocationReader.waypoint(in);
                case END_TAGS -> end.tags = in.strings();
                case END_TIME_WINDOWS -> end.windows = in.list(LimitReader::timeWindow);
                case UNLOADING_POLICY -> policy = Scalars.choice(in, Vehicle.UnloadingPolicy.values());
                case LOAD_LIMITS -> loadLimits = in.map(LimitReader::load);
                case FIXED_COST -> fixed = Scalars.real(in);
                case COST_PER_HOUR -> perHour = Scalars.real(in);
                case COST_PER_TRAVELED_HOUR -> perTraveledHour = Scalars.real(in);
                case COST_PER_KILOMETER -> perKilometer = Scalars.real(in);
                case ROUTE_DURATION_LIMIT -> routeDuration = LimitReader.duration(in);
                case TRAVEL_DURATION_LIMIT -> travelDuration = LimitReader.duration(in);
                case ROUTE_DISTANCE_LIMIT -> distance = LimitReader.distance(in);
                case EXTRA_VISIT_DURATION_FOR_VISIT_TYPE -> extraDurations = in.map(Times::duration);
                case BREAK_RULE -> breakRule = breakRule(in);
                default -> throw vehicle.unhandled();
            }
        }
        return new Vehicle(
                label,
                start.toTerminal(),
                end.toTerminal(),
                policy,
                loadLimits,
                new Vehicle.Rates(fixed, perHour, perTraveledHour, perKilometer),
                routeDuration,
                travelDuration,
                distance,
                extraDurations,
                breakRule);
    }

    private static BreakRule breakRule(Cursor in) {
        List<BreakRule.BreakRequest> requests = List.of();
        List<BreakRule.FrequencyConstraint> constraints = List.of();
        Message rule = in.open(RULE);
        while (rule.next()) {
            switch (rule.field()) {
                case BREAK_REQUESTS -> requests = in.list(VehicleReader::breakRequest);
                case FREQUENCY_CONSTRAINTS -> constraints = in.list(VehicleReader::frequency);
                default -> throw rule.unhandled();
            }
        }
        return new BreakRule(requests, constraints);
    }

    private static BreakRule.BreakRequest breakRequest(Cursor in) {
        Instant earliest = null;
        Instant latest = null;
        Duration min = Duration.ZERO;
        Message request = in.open(BREAK_REQUEST);
        while (request.next()) {
            switch (request.field()) {
                case EARLIEST_START_TIME -> earliest = Times.time(in);
                case LATEST_START_TIME -> latest = Times.time(in);
                case MIN_DURATION -> min = Times.duration(in);
                default -> throw request.unhandled();
            }
        }
        return new BreakRule.BreakRequest(earliest, latest, min);
    }

    private static BreakRule.FrequencyConstraint frequency(Cursor in) {
        Duration min = Duration.ZERO;
        Duration maxBetween = null;
        Message constraint = in.open(FREQUENCY);
        while (constraint.next()) {
            switch (constraint.field()) {
                case MIN_BREAK_DURATION -> min = Times.duration(in);
                case MAX_INTER_BREAK_DURATION -> maxBetween = Times.duration(in);
                default -> throw constraint.unhandled();
            }
        }
        return new BreakRule.FrequencyConstraint(min, maxBetween);
    }
}
