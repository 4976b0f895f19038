package dev.routebook.domain.draft;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.timing.Surroundings;
import dev.routebook.domain.travel.Estimator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan with its request, part of the way through an edit. It never changes, and a route that isn't touched stays the very same. */
public final class Draft {
    private final Map<Integer, Route> originals;
    private final Estimator estimator;
    private final Plan plan;
    private final Request request;
    private final RouteMaker maker;
    private final List<Amendment> amendments;
    private final Map<Integer, Integer> positions = new HashMap<>();

    private Draft(
            Map<Integer, Route> originals,
            Estimator estimator,
            Plan plan,
            Request request,
            RouteMaker maker,
            List<Amendment> amendments) {
        this.originals = originals;
        this.estimator = estimator;
        this.plan = plan;
        this.request = request;
        this.maker = maker;
        this.amendments = amendments;
        IntStream.range(0, plan.routes().size())
                .forEach(position -> positions.put(plan.routes().get(position).vehicleIndex(), position));
    }

    /** @param plan a checked one */
    public static Draft of(Plan plan, Request request, Estimator estimator) {
        Map<Integer, Route> originals = new HashMap<>();
        plan.routes().forEach(route -> originals.put(route.vehicleIndex(), route));
        return new Draft(
                originals,
                estimator.keeping(plan.routes(), request),
                plan,
                request,
                new RouteMaker(request, estimator),
                List.of());
    }

    /** Its stated totals are still those from before the edit. */
    public Plan plan() {
        return plan;
    }

    public Request request() {
        return request;
    }

    public RouteMaker maker() {
        return maker;
    }

    public List<Amendment> amendments() {
        return amendments;
    }

    /** An unused one, for a vehicle that the response left out. */
    public Route routeOf(int vehicleIndex) {
        Integer position = positions.get(vehicleIndex);
        return position == null ? maker.unused(vehicleIndex) : plan.routes().get(position);
    }

    public Optional<Route> routeWith(int shipmentIndex) {
        return plan.routes().stream()
                .filter(route -> route.visits().stream().anyMatch(visit -> visit.shipmentIndex() == shipmentIndex))
                .findFirst();
    }

    public List<Visit> visitsOf(int shipmentIndex) {
        return routeWith(shipmentIndex).stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.shipmentIndex() == shipmentIndex)
                .toList();
    }

    public Surroundings around(int vehicleIndex) {
        Route original = originals.get(vehicleIndex);
        return Surroundings.of(
                original != null && original.isUsed() ? original.start() : null, vehicleIndex, plan.routes(), request);
    }

    /** What the vehicle's route would be with these visits. */
    public Route routeFor(int vehicleIndex, List<Visit> visits) {
        // Costs that can't be worked out again must outlast a moment without visits.
        Route former = routeOf(vehicleIndex);
        return maker.make(
                former.isUsed() ? former : originals.getOrDefault(vehicleIndex, former), visits, around(vehicleIndex));
    }

    /** A shipment that the route performs is no longer skipped. */
    public Draft with(Route route) {
        Integer position = positions.get(route.vehicleIndex());
        if (position == null && !route.isUsed()) {
            return this;
        }
        Plan changed = position == null
                ? plan.withRoutes(
                        Stream.concat(plan.routes().stream(), Stream.of(route)).toList())
                : plan.withRoute(position, route);
        Set<Integer> performed = ShipmentVisits.of(route).keySet();
        return with(changed.withSkipped(plan.skippedShipments().stream()
                .filter(order -> !performed.contains(order.index()))
                .toList()));
    }

    /** With the shipment on no route, and not yet accounted for. */
    public Draft without(int shipmentIndex) {
        return routeWith(shipmentIndex)
                .map(route -> with(routeFor(
                        route.vehicleIndex(),
                        route.visits().stream()
                                .filter(visit -> visit.shipmentIndex() != shipmentIndex)
                                .toList())))
                .orElse(this);
    }

    public boolean skips(int shipmentIndex) {
        return plan.skippedShipments().stream().anyMatch(order -> order.index() == shipmentIndex);
    }

    /** Lists a shipment that is on no route as skipped. One that is listed already keeps its reasons. */
    public Draft skipping(int shipmentIndex) {
        if (skips(shipmentIndex)) {
            return this;
        }
        SkippedShipment order = new SkippedShipment(
                shipmentIndex, request.shipments().get(shipmentIndex).label(), List.of(), Extras.NONE);
        return with(plan.withSkipped(Stream.concat(plan.skippedShipments().stream(), Stream.of(order))
                .sorted(Comparator.comparingInt(SkippedShipment::index))
                .toList()));
    }

    public Draft notSkipping(int shipmentIndex) {
        return with(plan.withSkipped(plan.skippedShipments().stream()
                .filter(order -> order.index() != shipmentIndex)
                .toList()));
    }

    /** Replaces a shipment of the request, or adds one past the last. No route changes. */
    public Draft withShipment(int index, Shipment shipment, Amendment amendment) {
        List<Shipment> shipments = new ArrayList<>(request.shipments());
        if (index == shipments.size()) {
            shipments.add(shipment);
        } else {
            shipments.set(index, shipment);
        }
        return with(request.with(shipments, request.vehicles()), amendment);
    }

    public Draft ignoringVehicle(int index) {
        List<Vehicle> vehicles = new ArrayList<>(request.vehicles());
        vehicles.set(index, vehicles.get(index).ignored());
        return with(request.with(request.shipments(), vehicles), new Amendment.IgnoreVehicle(index));
    }

    private Draft with(Plan changed) {
        return new Draft(originals, estimator, changed, request, maker, amendments);
    }

    private Draft with(Request changed, Amendment amendment) {
        return new Draft(
                originals,
                estimator,
                plan,
                changed,
                new RouteMaker(changed, estimator),
                Stream.concat(amendments.stream(), Stream.of(amendment)).toList());
    }
}
