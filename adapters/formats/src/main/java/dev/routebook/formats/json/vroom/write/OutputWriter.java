package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Tolerance;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.json.schema.Trees;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plan as VROOM's output. A route that no edit has touched is as it was sent. */
final class OutputWriter {
    private static final List<String> SUMS =
            List.of("cost", "setup", "service", "duration", "waiting_time", "priority", "distance");
    private static final List<String> AMOUNTS = List.of("delivery", "amount", "pickup");

    /** By vehicle, in the order in which they are listed. */
    final Map<Integer, JsonNode> tours = new LinkedHashMap<>();

    private final Plan plan;
    private final @Nullable InputWriter input;
    private final Sent sent;
    private final Spelling spelling;
    private final Costing costing;
    private final @Nullable Audit audit;
    private final boolean statesDistances;

    /**
     * @param plan in whole seconds
     * @param request the plan's own, which judges it
     */
    OutputWriter(Plan plan, @Nullable Request request, @Nullable InputWriter input, Sent sent, TimeOrigin origin) {
        this.plan = plan;
        this.input = input;
        this.sent = sent;
        this.costing = new Costing(input == null ? null : input.request);
        this.audit = request == null ? null : new Audit(plan, request);
        List<Transition> legs = plan.routes().stream()
                .flatMap(route -> route.transitions().stream())
                .toList();
        this.spelling = input != null
                ? input.spelling
                : new Spelling(
                        origin, legs.stream().flatMap(leg -> leg.vehicleLoads().toMap().keySet().stream()), List.of());
        this.statesDistances = legs.stream().anyMatch(leg -> leg.travelDistanceMeters() > 0);
        plan.routes().stream()
                .filter(Route::isUsed)
                .sorted(Comparator.comparing(Route::vehicleIndex, sent.vehiclesInOrder()))
                .forEach(route -> tours.put(
                        route.vehicleIndex(), isAsSent(route) ? sent.tour(route.vehicleIndex()) : tour(route)));
    }

    /** Whether it has just the routes that were sent. */
    boolean isAsSent() {
        return tours.size() == sent.routes().stream().filter(Route::isUsed).count()
                && tours.entrySet().stream().allMatch(tour -> tour.getValue().equals(sent.tour(tour.getKey())));
    }

    ObjectNode json() {
        ArrayNode unassigned = unassigned();
        ObjectNode summary = Trees.object().put("routes", tours.size()).put("unassigned", unassigned.size());
        SUMS.stream()
                .filter(name -> statesDistances || !name.equals("distance"))
                .forEach(name -> summary.put(name, sum(tours.values(), tour -> figure(tour, name))));
        if (!spelling.loadTypes.isEmpty()) {
            AMOUNTS.forEach(name -> summary.set(
                    name,
                    spelling.amounts(type ->
                            sum(tours.values(), tour -> tour.path(name).path(spelling.loadTypes.indexOf(type))))));
        }
        summary.set("violations", ViolationWriter.summed(tours.values()));
        ObjectNode parts = Trees.object().put("code", 0);
        parts.set("summary", Overlay.withOwnFields(summary, Trees.field(sent.output, "summary")));
        parts.set("unassigned", unassigned);
        parts.putArray("routes").addAll(tours.values());
        return Overlay.of(sent.output, Trees.object(), parts);
    }

    private boolean isAsSent(Route route) {
        Route then =
                route.vehicleIndex() < sent.routes().size() ? sent.routes().get(route.vehicleIndex()) : route.unused();
        return StatedCosts.doTheSame(route, then)
                && startsOf(route.breaks()).equals(startsOf(then.breaks()))
                && route.reportedLegs() == then.reportedLegs()
                && route.hasEstimates() == then.hasEstimates()
                && route.stopMarks().withoutGoods().equals(then.stopMarks().withoutGoods())
                && Tolerance.sameCost(route.routeTotalCost(), then.routeTotalCost())
                && spelling.origin.equals(sent.origin)
                && (input == null || input.isAsSent(route));
    }

    private static List<Instant> startsOf(List<Break> breaks) {
        return breaks.stream().map(Break::start).toList();
    }

    private ObjectNode tour(Route route) {
        Notes notes = new Notes(Findings.MAX_LISTED, route.visits());
        if (audit != null) {
            audit.checkRoute(route, Metrics.of(route), ShipmentVisits.of(route), notes);
        }
        List<ObjectNode> steps = new StepWriter(route, input, spelling, sent, statesDistances)
                .steps(notes.toFindings().listed());
        JsonNode end = steps.get(steps.size() - 1);
        String id = sent.ids.vehicle(route.vehicleIndex());
        ObjectNode tour = Trees.object().put("vehicle", Spelling.id(id));
        Optional.ofNullable(costing.of(route)).ifPresent(cost -> tour.put("cost", Math.round(cost.total())));
        TaskWriter.describe(tour, LabelRule.vehicle(route, input == null ? null : input.request), id);
        if (!spelling.loadTypes.isEmpty()) {
            putAmounts(route, tour);
        }
        Stream.of("setup", "service", "waiting_time")
                .forEach(name -> tour.put(name, sum(steps, step -> step.path(name))));
        Stream.of("duration", "distance").forEach(name -> Trees.copy(name, end, tour));
        tour.put(
                "priority",
                input == null
                        ? 0
                        : route.visits().stream()
                                .mapToInt(
                                        visit -> input.request.shipmentOf(visit).priority())
                                .sum());
        tour.putArray("steps").addAll(steps);
        tour.set("violations", ViolationWriter.summed(steps));
        if (route.routePolyline() != null
                || route.transitions().stream().anyMatch(leg -> leg.routePolyline() != null && input != null)) {
            tour.put("geometry", Polyline.encode(new RouteMap(route, input == null ? null : input.request).line()));
        }
        return Overlay.withOwnFields(tour, sent.tour(route.vehicleIndex()));
    }

    private void putAmounts(Route route, ObjectNode tour) {
        try {
            Loads collected = moved(route, visit -> visit.isPickup() ? visit.loadDemands() : visit.collects());
            Loads delivered = collected.minus(moved(route, Visit::loadDemands));
            AMOUNTS.forEach(name -> tour.set(name, spelling.amounts(name.equals("pickup") ? collected : delivered)));
        } catch (ArithmeticException pastWhatVroomCounts) {
            // Each step still has its load.
        }
    }

    /** A stop that failed has moved nothing. */
    private static Loads moved(Route route, Function<Visit, Loads> amount) {
        return route.visits().stream()
                .filter(visit -> !visit.loadDemands().isEmpty())
                .map(amount)
                .reduce(Loads.NONE, Loads::plus);
    }

    private ArrayNode unassigned() {
        Set<VisitKey> routed = plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .map(VisitKey::of)
                .collect(Collectors.toSet());
        ArrayNode all = Trees.array();
        if (input != null) {
            input.orders.keySet().stream()
                    .flatMap(index -> input.tasks.stopsOf(index).stream())
                    .filter(stop -> !routed.contains(stop))
                    .forEach(stop -> all.add(input.tasks
                            .heading(stop)
                            .put("type", input.tasks.keyOf(stop).kind().spelled())));
            return all;
        }
        Trees.field(sent.output, "unassigned").forEach(all::add);
        sent.routes().stream()
                .flatMap(route -> route.visits().stream())
                .map(VisitKey::of)
                .filter(stop -> !routed.contains(stop))
                .map(sent::keyWithoutInput)
                .forEach(key -> all.addObject()
                        .put("id", Spelling.id(key.id()))
                        .put("type", key.kind().spelled()));
        return all;
    }

    /** A route as it was sent may state its distance only at its last step. */
    private static JsonNode figure(JsonNode tour, String name) {
        JsonNode steps = Trees.field(tour, "steps");
        return Trees.field(tour, name).isMissingNode()
                ? steps.path(steps.size() - 1).path(name)
                : Trees.field(tour, name);
    }

    private static long sum(Collection<? extends JsonNode> owners, UnaryOperator<JsonNode> figure) {
        return owners.stream().mapToLong(owner -> figure.apply(owner).asLong()).sum();
    }
}
