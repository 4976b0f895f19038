package dev.routebook.formats.json.response;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.SavedDelay;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.List;

/** Reads a {@code ShipmentRoute}. */
public final class RouteReader {
    static final MessageReader<RouteScreening.Candidate> CANDIDATE = candidate();

    private RouteReader() {}

    /** Reads a route that stands alone. */
    public static Route route(Cursor in) {
        return RouteScreening.admit(List.of(CANDIDATE.apply(in)), false).get(0);
    }

    /** Whether a route has such a field, in any spelling. */
    public static boolean knows(String name) {
        return CANDIDATE.knows(name);
    }

    private static MessageReader<RouteScreening.Candidate> candidate() {
        Schema route = Schema.keeping();
        var vehicleIndex = route.int32("vehicleIndex");
        var vehicleLabel = route.text("vehicleLabel");
        var start = route.time("vehicleStartTime");
        var end = route.time("vehicleEndTime");
        var visits = route.list("visits", ReadBudget.Counted.VISITS, visit());
        var transitions = route.list("transitions", ReadBudget.Counted.TRANSITIONS, transition());
        var breaks = route.list("breaks", ReadBudget.Counted.BREAKS, driverBreak());
        var flagged = route.flag("hasTrafficInfeasibilities");
        var polyline = route.optional("routePolyline", polyline());
        var metrics = route.optional("metrics", FigureReader.metrics());
        var costs = route.field("routeCosts", FigureReader::costs, Costs.NONE);
        var totalCost = route.real("routeTotalCost");
        var reportedLegs = route.int32("routebookReportedLegs");
        var delays = route.field("routebookDelays", SavedDelayReader::list, List.<SavedDelay>of());
        var stops = route.field("routebookStops", StopMarkReader::marks, StopMarks.NONE);
        route.carriedAsJson("vehicleFullness", Extra.Kind.PERISHABLE, FigureReader.fullness());
        route.perishable(
                "travelSteps",
                "endLoads",
                "vehicleDetour",
                "delayBeforeVehicleEnd",
                "vehicleOperatorIndices",
                "vehicleOperatorLabels");
        return route.into(read -> RouteScreening.screen(
                read,
                new Route(
                        read.get(vehicleIndex),
                        read.get(vehicleLabel),
                        read.get(start),
                        read.get(end),
                        read.get(visits),
                        read.get(transitions),
                        read.get(breaks),
                        read.get(flagged),
                        read.get(polyline),
                        read.get(metrics),
                        read.get(costs),
                        read.get(totalCost),
                        read.extras(),
                        read.get(reportedLegs),
                        read.get(delays),
                        read.get(stops))));
    }

    static MessageReader<Visit> visit() {
        Schema visit = Schema.keeping();
        var shipmentIndex = visit.int32("shipmentIndex");
        var isPickup = visit.flag("isPickup");
        var requestIndex = visit.int32("visitRequestIndex");
        var start = visit.time("startTime");
        var demands = visit.field("loadDemands", FigureReader.loads(Schema.keeping()), Loads.NONE);
        var collects = visit.lenient("vroomCollects", FigureReader.loads(Schema.skipping()), Loads.NONE);
        var detour = visit.duration("detour");
        var shipmentLabel = visit.text("shipmentLabel");
        var visitLabel = visit.text("visitLabel");
        var type = visit.carried(VisitType.FIELD, Scalars::enumText, null);
        visit.carried("injectedSolutionLocationToken", Scalars::int32, 0);
        visit.perishable("demands", "arrivalLoads", "delayBeforeStart");
        return visit.into(read -> new Visit(
                read.get(shipmentIndex),
                read.get(isPickup),
                read.get(requestIndex),
                read.get(start),
                read.get(demands),
                read.get(collects),
                read.get(detour),
                read.get(shipmentLabel),
                read.get(visitLabel),
                VisitType.keptTrue(read.get(type), read.get(isPickup), read)));
    }

    private static MessageReader<Transition> transition() {
        Schema transition = Schema.keeping();
        var start = transition.time("startTime");
        var travel = transition.duration("travelDuration");
        var meters = transition.real("travelDistanceMeters");
        var noTrafficInfo = transition.flag("trafficInfoUnavailable");
        var delay = transition.duration("delayDuration");
        var breaks = transition.duration("breakDuration");
        var wait = transition.duration("waitDuration");
        var total = transition.duration("totalDuration");
        var polyline = transition.optional("routePolyline", polyline());
        var token = transition.text("routeToken");
        var loads = transition.field("vehicleLoads", FigureReader.loads(Schema.keeping()), Loads.NONE);
        var estimate = transition.optionalChoice("routebookEstimate", Estimate.values());
        transition.perishable("loads");
        return transition.into(read -> new Transition(
                read.get(start),
                read.get(travel),
                read.get(meters),
                read.get(noTrafficInfo),
                read.get(delay),
                read.get(breaks),
                read.get(wait),
                read.get(total),
                read.get(polyline),
                read.get(token),
                read.get(loads),
                read.extras(),
                read.get(estimate)));
    }

    private static MessageReader<Break> driverBreak() {
        Schema rest = Schema.keeping();
        var start = rest.time("startTime");
        var duration = rest.duration("duration");
        return rest.into(read -> new Break(read.get(start), read.get(duration), read.extras()));
    }

    private static MessageReader<EncodedPolyline> polyline() {
        Schema polyline = Schema.keeping();
        var points = polyline.text("points");
        return polyline.into(read -> new EncodedPolyline(read.get(points), read.extras()));
    }
}
