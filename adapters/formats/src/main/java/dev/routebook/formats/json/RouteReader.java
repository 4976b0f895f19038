package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.BREAKS;
import static dev.routebook.formats.json.Field.BREAK_DURATION;
import static dev.routebook.formats.json.Field.DELAY_DURATION;
import static dev.routebook.formats.json.Field.DETOUR;
import static dev.routebook.formats.json.Field.DURATION;
import static dev.routebook.formats.json.Field.HAS_TRAFFIC_INFEASIBILITIES;
import static dev.routebook.formats.json.Field.IS_PICKUP;
import static dev.routebook.formats.json.Field.LOAD_DEMANDS;
import static dev.routebook.formats.json.Field.METRICS;
import static dev.routebook.formats.json.Field.POINTS;
import static dev.routebook.formats.json.Field.ROUTE_COSTS;
import static dev.routebook.formats.json.Field.ROUTE_POLYLINE;
import static dev.routebook.formats.json.Field.ROUTE_TOKEN;
import static dev.routebook.formats.json.Field.ROUTE_TOTAL_COST;
import static dev.routebook.formats.json.Field.SHIPMENT_INDEX;
import static dev.routebook.formats.json.Field.SHIPMENT_LABEL;
import static dev.routebook.formats.json.Field.START_TIME;
import static dev.routebook.formats.json.Field.TOTAL_DURATION;
import static dev.routebook.formats.json.Field.TRAFFIC_INFO_UNAVAILABLE;
import static dev.routebook.formats.json.Field.TRANSITIONS;
import static dev.routebook.formats.json.Field.TRAVEL_DISTANCE_METERS;
import static dev.routebook.formats.json.Field.TRAVEL_DURATION;
import static dev.routebook.formats.json.Field.VEHICLE_END_TIME;
import static dev.routebook.formats.json.Field.VEHICLE_INDEX;
import static dev.routebook.formats.json.Field.VEHICLE_LABEL;
import static dev.routebook.formats.json.Field.VEHICLE_LOADS;
import static dev.routebook.formats.json.Field.VEHICLE_START_TIME;
import static dev.routebook.formats.json.Field.VISITS;
import static dev.routebook.formats.json.Field.VISIT_LABEL;
import static dev.routebook.formats.json.Field.VISIT_REQUEST_INDEX;
import static dev.routebook.formats.json.Field.WAIT_DURATION;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Reads a {@code ShipmentRoute}. */
final class RouteReader {
    static final Schema ROUTE = Schema.keeping(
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
                    ROUTE_TOTAL_COST)
            .perishable(
                    "vehicleFullness",
                    "travelSteps",
                    "endLoads",
                    "vehicleDetour",
                    "delayBeforeVehicleEnd",
                    "vehicleOperatorIndices",
                    "vehicleOperatorLabels");
    private static final Schema VISIT = Schema.keeping(
                    SHIPMENT_INDEX,
                    IS_PICKUP,
                    VISIT_REQUEST_INDEX,
                    START_TIME,
                    LOAD_DEMANDS,
                    DETOUR,
                    SHIPMENT_LABEL,
                    VISIT_LABEL)
            .lasting("injectedSolutionLocationToken")
            .perishable("demands", "arrivalLoads", "delayBeforeStart");
    private static final Schema TRANSITION = Schema.keeping(
                    START_TIME,
                    TRAVEL_DURATION,
                    TRAVEL_DISTANCE_METERS,
                    TRAFFIC_INFO_UNAVAILABLE,
                    DELAY_DURATION,
                    BREAK_DURATION,
                    WAIT_DURATION,
                    TOTAL_DURATION,
                    ROUTE_POLYLINE,
                    ROUTE_TOKEN,
                    VEHICLE_LOADS)
            .perishable("loads");
    private static final Schema BREAK = Schema.keeping(START_TIME, DURATION);
    private static final Schema POLYLINE = Schema.keeping(POINTS);

    private RouteReader() {}

    static Route route(Cursor in) {
        int vehicleIndex = 0;
        String vehicleLabel = "";
        Instant start = null;
        Instant end = null;
        List<Visit> visits = List.of();
        List<Transition> transitions = List.of();
        List<Break> breaks = List.of();
        boolean flagged = false;
        EncodedPolyline polyline = null;
        StatedMetrics metrics = null;
        Costs costs = Costs.NONE;
        double totalCost = 0;
        Message fields = in.open(ROUTE);
        while (fields.next()) {
            switch (fields.field()) {
                case VEHICLE_INDEX -> vehicleIndex = Scalars.int32(in);
                case VEHICLE_LABEL -> vehicleLabel = in.string();
                case VEHICLE_START_TIME -> start = Times.time(in);
                case VEHICLE_END_TIME -> end = Times.time(in);
                case VISITS -> visits = in.list(Quota.Counted.VISITS, RouteReader::visit);
                case TRANSITIONS -> transitions = in.list(Quota.Counted.TRANSITIONS, RouteReader::transition);
                case BREAKS -> breaks = in.list(Quota.Counted.BREAKS, RouteReader::driverBreak);
                case HAS_TRAFFIC_INFEASIBILITIES -> flagged = Scalars.bool(in);
                case ROUTE_POLYLINE -> polyline = polyline(in);
                case METRICS -> metrics = FigureReader.metrics(in);
                case ROUTE_COSTS -> costs = FigureReader.costs(in);
                case ROUTE_TOTAL_COST -> totalCost = Scalars.real(in);
                default -> throw fields.unhandled();
            }
        }
        Route route = new Route(
                vehicleIndex,
                vehicleLabel,
                start,
                end,
                visits,
                transitions,
                breaks,
                flagged,
                polyline,
                metrics,
                costs,
                totalCost,
                fields.extras());
        if (!in.quota().isTrusted()) {
            RouteScreening.refuseIfForeign(route, fields.hadKnownField(), in);
            RouteScreening.countDerivedLoads(route, in.quota());
        }
        return route;
    }

    private static Visit visit(Cursor in) {
        int shipmentIndex = 0;
        boolean isPickup = false;
        int requestIndex = 0;
        Instant start = null;
        Loads demands = Loads.NONE;
        Duration detour = null;
        String shipmentLabel = "";
        String visitLabel = "";
        Message visit = in.open(VISIT);
        while (visit.next()) {
            switch (visit.field()) {
                case SHIPMENT_INDEX -> shipmentIndex = Scalars.int32(in);
                case IS_PICKUP -> isPickup = Scalars.bool(in);
                case VISIT_REQUEST_INDEX -> requestIndex = Scalars.int32(in);
                case START_TIME -> start = Times.time(in);
                case LOAD_DEMANDS -> demands = FigureReader.loads(in);
                case DETOUR -> detour = Times.duration(in);
                case SHIPMENT_LABEL -> shipmentLabel = in.string();
                case VISIT_LABEL -> visitLabel = in.string();
                default -> throw visit.unhandled();
            }
        }
        return new Visit(
                shipmentIndex,
                isPickup,
                requestIndex,
                start,
                demands,
                detour,
                shipmentLabel,
                visitLabel,
                visit.extras());
    }

    private static Transition transition(Cursor in) {
        Instant start = null;
        Duration travel = null;
        double meters = 0;
        boolean noTrafficInfo = false;
        Duration delay = null;
        Duration breaks = null;
        Duration wait = null;
        Duration total = null;
        EncodedPolyline polyline = null;
        String token = "";
        Loads loads = Loads.NONE;
        Message transition = in.open(TRANSITION);
        while (transition.next()) {
            switch (transition.field()) {
                case START_TIME -> start = Times.time(in);
                case TRAVEL_DURATION -> travel = Times.duration(in);
                case TRAVEL_DISTANCE_METERS -> meters = Scalars.real(in);
                case TRAFFIC_INFO_UNAVAILABLE -> noTrafficInfo = Scalars.bool(in);
                case DELAY_DURATION -> delay = Times.duration(in);
                case BREAK_DURATION -> breaks = Times.duration(in);
                case WAIT_DURATION -> wait = Times.duration(in);
                case TOTAL_DURATION -> total = Times.duration(in);
                case ROUTE_POLYLINE -> polyline = polyline(in);
                case ROUTE_TOKEN -> token = in.string();
                case VEHICLE_LOADS -> loads = FigureReader.loads(in);
                default -> throw transition.unhandled();
            }
        }
        return new Transition(
                start,
                travel,
                meters,
                noTrafficInfo,
                delay,
                breaks,
                wait,
                total,
                polyline,
                token,
                loads,
                transition.extras());
    }

    private static Break driverBreak(Cursor in) {
        Instant start = null;
        Duration duration = null;
        Message rest = in.open(BREAK);
        while (rest.next()) {
            switch (rest.field()) {
                case START_TIME -> start = Times.time(in);
                case DURATION -> duration = Times.duration(in);
                default -> throw rest.unhandled();
            }
        }
        return new Break(start, duration, rest.extras());
    }

    private static EncodedPolyline polyline(Cursor in) {
        String points = "";
        Message polyline = in.open(POLYLINE);
        while (polyline.next()) {
            points = in.string();
        }
        return new EncodedPolyline(points, polyline.extras());
    }
}
