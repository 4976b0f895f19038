package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.ALLOWED_VEHICLE_INDICES;
import static dev.routebook.formats.json.Field.ARRIVAL_LOCATION;
import static dev.routebook.formats.json.Field.ARRIVAL_WAYPOINT;
import static dev.routebook.formats.json.Field.COST;
import static dev.routebook.formats.json.Field.COSTS_PER_VEHICLE;
import static dev.routebook.formats.json.Field.COSTS_PER_VEHICLE_INDICES;
import static dev.routebook.formats.json.Field.DELIVERIES;
import static dev.routebook.formats.json.Field.DURATION;
import static dev.routebook.formats.json.Field.IGNORE;
import static dev.routebook.formats.json.Field.LABEL;
import static dev.routebook.formats.json.Field.LOAD_DEMANDS;
import static dev.routebook.formats.json.Field.PENALTY_COST;
import static dev.routebook.formats.json.Field.PICKUPS;
import static dev.routebook.formats.json.Field.PICKUP_TO_DELIVERY_TIME_LIMIT;
import static dev.routebook.formats.json.Field.SHIPMENT_TYPE;
import static dev.routebook.formats.json.Field.TAGS;
import static dev.routebook.formats.json.Field.TIME_WINDOWS;
import static dev.routebook.formats.json.Field.VISIT_TYPES;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Reads a request's shipment. */
final class ShipmentReader {
    private static final Schema SHIPMENT = Schema.skipping(
            LABEL,
            PICKUPS,
            DELIVERIES,
            LOAD_DEMANDS,
            PENALTY_COST,
            ALLOWED_VEHICLE_INDICES,
            COSTS_PER_VEHICLE,
            COSTS_PER_VEHICLE_INDICES,
            PICKUP_TO_DELIVERY_TIME_LIMIT,
            SHIPMENT_TYPE,
            IGNORE);
    private static final Schema VISIT_REQUEST = Schema.skipping(
            LABEL, ARRIVAL_LOCATION, ARRIVAL_WAYPOINT, TAGS, TIME_WINDOWS, DURATION, COST, LOAD_DEMANDS, VISIT_TYPES);

    private ShipmentReader() {}

    static Shipment shipment(Cursor in) {
        String label = "";
        List<VisitRequest> pickups = List.of();
        List<VisitRequest> deliveries = List.of();
        Loads demands = Loads.NONE;
        Double penalty = null;
        List<Integer> allowed = List.of();
        List<Double> costs = List.of();
        List<Integer> costIndices = List.of();
        Duration timeLimit = null;
        String type = "";
        boolean ignore = false;
        Message shipment = in.open(SHIPMENT);
        while (shipment.next()) {
            switch (shipment.field()) {
                case LABEL -> label = in.string();
                case PICKUPS -> pickups = in.list(ShipmentReader::visitRequest);
                case DELIVERIES -> deliveries = in.list(ShipmentReader::visitRequest);
                case LOAD_DEMANDS -> demands = FigureReader.loads(in);
                case PENALTY_COST -> penalty = Scalars.real(in);
                case ALLOWED_VEHICLE_INDICES -> allowed = in.list(Scalars::int32);
                case COSTS_PER_VEHICLE -> costs = in.list(Scalars::real);
                case COSTS_PER_VEHICLE_INDICES -> costIndices = in.list(Scalars::int32);
                case PICKUP_TO_DELIVERY_TIME_LIMIT -> timeLimit = Times.duration(in);
                case SHIPMENT_TYPE -> type = in.string();
                case IGNORE -> ignore = Scalars.bool(in);
                default -> throw shipment.unhandled();
            }
        }
        return new Shipment(
                label, pickups, deliveries, demands, penalty, allowed, costs, costIndices, timeLimit, type, ignore);
    }

    private static VisitRequest visitRequest(Cursor in) {
        String label = "";
        LatLng location = null;
        LatLng waypoint = null;
        Set<String> tags = Set.of();
        List<TimeWindow> windows = List.of();
        Duration duration = Duration.ZERO;
        double cost = 0;
        Loads demands = Loads.NONE;
        Set<String> types = Set.of();
        Message visit = in.open(VISIT_REQUEST);
        while (visit.next()) {
            switch (visit.field()) {
                case LABEL -> label = in.string();
                case ARRIVAL_LOCATION -> location = LocationReader.latLng(in);
                case ARRIVAL_WAYPOINT -> waypoint = LocationReader.waypoint(in);
                case TAGS -> tags = in.strings();
                case TIME_WINDOWS -> windows = in.list(LimitReader::timeWindow);
                case DURATION -> duration = Times.duration(in);
                case COST -> cost = Scalars.real(in);
                case LOAD_DEMANDS -> demands = FigureReader.loads(in);
                case VISIT_TYPES -> types = in.strings();
                default -> throw visit.unhandled();
            }
        }
        return new VisitRequest(
                label, location != null ? location : waypoint, tags, windows, duration, cost, demands, types);
    }
}
