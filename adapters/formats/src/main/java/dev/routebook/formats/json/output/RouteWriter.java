package dev.routebook.formats.json.output;

import static dev.routebook.formats.json.output.WrittenField.ADDED_TRAVEL;
import static dev.routebook.formats.json.output.WrittenField.BREAKS;
import static dev.routebook.formats.json.output.WrittenField.BREAK_DURATION;
import static dev.routebook.formats.json.output.WrittenField.DELAY_DURATION;
import static dev.routebook.formats.json.output.WrittenField.DETOUR;
import static dev.routebook.formats.json.output.WrittenField.DURATION;
import static dev.routebook.formats.json.output.WrittenField.FROM;
import static dev.routebook.formats.json.output.WrittenField.HAS_TRAFFIC_INFEASIBILITIES;
import static dev.routebook.formats.json.output.WrittenField.IS_DEPARTURE;
import static dev.routebook.formats.json.output.WrittenField.IS_PICKUP;
import static dev.routebook.formats.json.output.WrittenField.LACKS_GOODS;
import static dev.routebook.formats.json.output.WrittenField.LOAD_DEMANDS;
import static dev.routebook.formats.json.output.WrittenField.MAX_LOADS;
import static dev.routebook.formats.json.output.WrittenField.METRICS;
import static dev.routebook.formats.json.output.WrittenField.PERFORMED_SHIPMENT_COUNT;
import static dev.routebook.formats.json.output.WrittenField.PLACE;
import static dev.routebook.formats.json.output.WrittenField.POINTS;
import static dev.routebook.formats.json.output.WrittenField.RETRIED_AFTER;
import static dev.routebook.formats.json.output.WrittenField.ROUTEBOOK_DELAYS;
import static dev.routebook.formats.json.output.WrittenField.ROUTEBOOK_ESTIMATE;
import static dev.routebook.formats.json.output.WrittenField.ROUTEBOOK_REPORTED_LEGS;
import static dev.routebook.formats.json.output.WrittenField.ROUTEBOOK_STOPS;
import static dev.routebook.formats.json.output.WrittenField.ROUTE_COSTS;
import static dev.routebook.formats.json.output.WrittenField.ROUTE_POLYLINE;
import static dev.routebook.formats.json.output.WrittenField.ROUTE_TOKEN;
import static dev.routebook.formats.json.output.WrittenField.ROUTE_TOTAL_COST;
import static dev.routebook.formats.json.output.WrittenField.SHIPMENT_INDEX;
import static dev.routebook.formats.json.output.WrittenField.SHIPMENT_LABEL;
import static dev.routebook.formats.json.output.WrittenField.START_TIME;
import static dev.routebook.formats.json.output.WrittenField.TOTAL_DURATION;
import static dev.routebook.formats.json.output.WrittenField.TRAFFIC_INFO_UNAVAILABLE;
import static dev.routebook.formats.json.output.WrittenField.TRANSITIONS;
import static dev.routebook.formats.json.output.WrittenField.TRANSITION_INDEX;
import static dev.routebook.formats.json.output.WrittenField.TRAVEL_DISTANCE_METERS;
import static dev.routebook.formats.json.output.WrittenField.TRAVEL_DURATION;
import static dev.routebook.formats.json.output.WrittenField.UNTIL;
import static dev.routebook.formats.json.output.WrittenField.VEHICLE_END_TIME;
import static dev.routebook.formats.json.output.WrittenField.VEHICLE_INDEX;
import static dev.routebook.formats.json.output.WrittenField.VEHICLE_LABEL;
import static dev.routebook.formats.json.output.WrittenField.VEHICLE_LOADS;
import static dev.routebook.formats.json.output.WrittenField.VEHICLE_START_TIME;
import static dev.routebook.formats.json.output.WrittenField.VISITS;
import static dev.routebook.formats.json.output.WrittenField.VISIT_DURATION;
import static dev.routebook.formats.json.output.WrittenField.VISIT_LABEL;
import static dev.routebook.formats.json.output.WrittenField.VISIT_REQUEST_INDEX;
import static dev.routebook.formats.json.output.WrittenField.WAIT_DURATION;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.SavedDelay;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.io.IOException;

/** Writes the fields of a {@code ShipmentRoute}. */
public final class RouteWriter {
    private RouteWriter() {}

    public static void route(Route route, FieldWriter out) throws IOException {
        out.number(VEHICLE_INDEX, route.vehicleIndex());
        out.text(VEHICLE_LABEL, route.vehicleLabel());
        out.time(VEHICLE_START_TIME, route.vehicleStartTime());
        out.time(VEHICLE_END_TIME, route.vehicleEndTime());
        out.list(VISITS, route.visits(), RouteWriter::visit);
        out.list(TRANSITIONS, route.transitions(), RouteWriter::transition);
        out.list(BREAKS, route.breaks(), RouteWriter::driverBreak);
        out.flag(HAS_TRAFFIC_INFEASIBILITIES, route.hasTrafficInfeasibilities());
        out.object(ROUTE_POLYLINE, route.routePolyline(), RouteWriter::polyline);
        out.object(METRICS, route.metrics(), RouteWriter::metrics);
        out.costs(ROUTE_COSTS, route.routeCosts());
        out.number(ROUTE_TOTAL_COST, route.routeTotalCost());
        if (out.writesMarks()) {
            out.number(ROUTEBOOK_REPORTED_LEGS, route.reportedLegs());
            ownLists(route, out);
        }
        out.extras(route.extras());
    }

    /** The marks that are lists. */
    public static void ownLists(Route route, FieldWriter out) throws IOException {
        out.list(ROUTEBOOK_DELAYS, route.savedDelays(), RouteWriter::savedDelay);
        StopMarks marks = route.stopMarks();
        out.list(ROUTEBOOK_STOPS, marks.stops(), (stop, fields) -> {
            fields.number(SHIPMENT_INDEX, stop.shipmentIndex());
            fields.flag(IS_PICKUP, stop.isPickup());
            fields.time(RETRIED_AFTER, marks.retried().get(stop));
            fields.statedNumber(PLACE, marks.places().get(stop));
            fields.flag(LACKS_GOODS, !stop.isPickup() && marks.withoutGoods().contains(stop.shipmentIndex()));
        });
    }

    public static void visit(Visit visit, FieldWriter out) throws IOException {
        out.number(SHIPMENT_INDEX, visit.shipmentIndex());
        out.flag(IS_PICKUP, visit.isPickup());
        out.number(VISIT_REQUEST_INDEX, visit.visitRequestIndex());
        out.time(START_TIME, visit.startTime());
        // Without what it collects beside them, such a delivery's demands could have the wrong sign.
        if (out.writesExtras()
                || visit.collects().isEmpty()
                || visit.loadDemands().toMap().values().stream().allMatch(amount -> amount <= 0)) {
            out.loads(LOAD_DEMANDS, visit.loadDemands());
        }
        if (out.writesExtras()) {
            out.loads(WrittenField.VROOM_COLLECTS, visit.collects());
        }
        out.duration(DETOUR, visit.detour());
        out.text(SHIPMENT_LABEL, visit.shipmentLabel());
        out.text(VISIT_LABEL, visit.visitLabel());
        out.extras(visit.extras(), "injectedSolutionLocationToken");
    }

    static void metrics(StatedMetrics metrics, FieldWriter out) throws IOException {
        out.statedNumber(PERFORMED_SHIPMENT_COUNT, metrics.performedShipmentCount());
        out.duration(TRAVEL_DURATION, metrics.travelDuration());
        out.duration(WAIT_DURATION, metrics.waitDuration());
        out.duration(DELAY_DURATION, metrics.delayDuration());
        out.duration(BREAK_DURATION, metrics.breakDuration());
        out.duration(VISIT_DURATION, metrics.visitDuration());
        out.duration(TOTAL_DURATION, metrics.totalDuration());
        out.statedNumber(TRAVEL_DISTANCE_METERS, metrics.travelDistanceMeters());
        out.loads(MAX_LOADS, metrics.maxLoads());
        out.extras(metrics.extras());
    }

    private static void transition(Transition transition, FieldWriter out) throws IOException {
        out.time(START_TIME, transition.startTime());
        out.duration(TRAVEL_DURATION, transition.travelDuration());
        out.number(TRAVEL_DISTANCE_METERS, transition.travelDistanceMeters());
        out.flag(TRAFFIC_INFO_UNAVAILABLE, transition.trafficInfoUnavailable());
        out.duration(DELAY_DURATION, transition.delayDuration());
        out.duration(BREAK_DURATION, transition.breakDuration());
        out.duration(WAIT_DURATION, transition.waitDuration());
        out.duration(TOTAL_DURATION, transition.totalDuration());
        out.object(ROUTE_POLYLINE, transition.routePolyline(), RouteWriter::polyline);
        out.text(ROUTE_TOKEN, transition.routeToken());
        out.loads(VEHICLE_LOADS, transition.vehicleLoads());
        if (out.writesMarks() && transition.estimate() != null) {
            out.text(ROUTEBOOK_ESTIMATE, transition.estimate().name());
        }
        out.extras(transition.extras());
    }

    private static void driverBreak(Break rest, FieldWriter out) throws IOException {
        out.time(START_TIME, rest.startTime());
        out.duration(DURATION, rest.duration());
        out.extras(rest.extras());
    }

    private static void savedDelay(SavedDelay delay, FieldWriter out) throws IOException {
        out.number(SHIPMENT_INDEX, delay.stop().shipmentIndex());
        out.flag(IS_PICKUP, delay.stop().isPickup());
        out.flag(IS_DEPARTURE, delay.isDeparture());
        out.time(FROM, delay.from());
        out.time(UNTIL, delay.until());
        out.number(TRANSITION_INDEX, delay.transitionIndex());
        out.duration(ADDED_TRAVEL, delay.addedTravel());
    }

    private static void polyline(EncodedPolyline polyline, FieldWriter out) throws IOException {
        out.text(POINTS, polyline.points());
        out.extras(polyline.extras());
    }
}
