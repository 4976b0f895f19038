package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.BREAKS;
import static dev.routebook.formats.json.Field.BREAK_DURATION;
import static dev.routebook.formats.json.Field.DELAY_DURATION;
import static dev.routebook.formats.json.Field.DETOUR;
import static dev.routebook.formats.json.Field.DURATION;
import static dev.routebook.formats.json.Field.HAS_TRAFFIC_INFEASIBILITIES;
import static dev.routebook.formats.json.Field.IS_PICKUP;
import static dev.routebook.formats.json.Field.LOAD_DEMANDS;
import static dev.routebook.formats.json.Field.MAX_LOADS;
import static dev.routebook.formats.json.Field.METRICS;
import static dev.routebook.formats.json.Field.PERFORMED_SHIPMENT_COUNT;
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
import static dev.routebook.formats.json.Field.VISIT_DURATION;
import static dev.routebook.formats.json.Field.VISIT_LABEL;
import static dev.routebook.formats.json.Field.VISIT_REQUEST_INDEX;
import static dev.routebook.formats.json.Field.WAIT_DURATION;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.io.IOException;

/** Writes the fields of a {@code ShipmentRoute}. */
final class RouteWriter {
    private RouteWriter() {}

    static void route(Route route, Pen pen) throws IOException {
        pen.number(VEHICLE_INDEX, route.vehicleIndex());
        pen.text(VEHICLE_LABEL, route.vehicleLabel());
        pen.time(VEHICLE_START_TIME, route.vehicleStartTime());
        pen.time(VEHICLE_END_TIME, route.vehicleEndTime());
        pen.list(VISITS, route.visits(), RouteWriter::visit);
        pen.list(TRANSITIONS, route.transitions(), RouteWriter::transition);
        pen.list(BREAKS, route.breaks(), RouteWriter::driverBreak);
        pen.flag(HAS_TRAFFIC_INFEASIBILITIES, route.hasTrafficInfeasibilities());
        pen.object(ROUTE_POLYLINE, route.routePolyline(), RouteWriter::polyline);
        pen.object(METRICS, route.metrics(), RouteWriter::metrics);
        pen.costs(ROUTE_COSTS, route.routeCosts());
        pen.number(ROUTE_TOTAL_COST, route.routeTotalCost());
        pen.extras(route.extras());
    }

    static void visit(Visit visit, Pen pen) throws IOException {
        pen.number(SHIPMENT_INDEX, visit.shipmentIndex());
        pen.flag(IS_PICKUP, visit.isPickup());
        pen.number(VISIT_REQUEST_INDEX, visit.visitRequestIndex());
        pen.time(START_TIME, visit.startTime());
        pen.loads(LOAD_DEMANDS, visit.loadDemands());
        pen.duration(DETOUR, visit.detour());
        pen.text(SHIPMENT_LABEL, visit.shipmentLabel());
        pen.text(VISIT_LABEL, visit.visitLabel());
        pen.extras(visit.extras());
    }

    static void metrics(StatedMetrics metrics, Pen pen) throws IOException {
        pen.statedNumber(PERFORMED_SHIPMENT_COUNT, metrics.performedShipmentCount());
        pen.duration(TRAVEL_DURATION, metrics.travelDuration());
        pen.duration(WAIT_DURATION, metrics.waitDuration());
        pen.duration(DELAY_DURATION, metrics.delayDuration());
        pen.duration(BREAK_DURATION, metrics.breakDuration());
        pen.duration(VISIT_DURATION, metrics.visitDuration());
        pen.duration(TOTAL_DURATION, metrics.totalDuration());
        pen.statedNumber(TRAVEL_DISTANCE_METERS, metrics.travelDistanceMeters());
        pen.loads(MAX_LOADS, metrics.maxLoads());
        pen.extras(metrics.extras());
    }

    private static void transition(Transition transition, Pen pen) throws IOException {
        pen.time(START_TIME, transition.startTime());
        pen.duration(TRAVEL_DURATION, transition.travelDuration());
        pen.number(TRAVEL_DISTANCE_METERS, transition.travelDistanceMeters());
        pen.flag(TRAFFIC_INFO_UNAVAILABLE, transition.trafficInfoUnavailable());
        pen.duration(DELAY_DURATION, transition.delayDuration());
        pen.duration(BREAK_DURATION, transition.breakDuration());
        pen.duration(WAIT_DURATION, transition.waitDuration());
        pen.duration(TOTAL_DURATION, transition.totalDuration());
        pen.object(ROUTE_POLYLINE, transition.routePolyline(), RouteWriter::polyline);
        pen.text(ROUTE_TOKEN, transition.routeToken());
        pen.loads(VEHICLE_LOADS, transition.vehicleLoads());
        pen.extras(transition.extras());
    }

    private static void driverBreak(Break rest, Pen pen) throws IOException {
        pen.time(START_TIME, rest.startTime());
        pen.duration(DURATION, rest.duration());
        pen.extras(rest.extras());
    }

    private static void polyline(EncodedPolyline polyline, Pen pen) throws IOException {
        pen.text(POINTS, polyline.points());
        pen.extras(polyline.extras());
    }
}
