package dev.routebook.domain.draft;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.progress.Day;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.timing.Surroundings;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with its request, part of the way through an edit. It never changes, and a route that isn't touched stays the very same. */
public final class Draft {
    /** What every step of one edit shares. */
    private record Outset(Map<Integer, Route> routes, Estimator estimator, Day day, Commitments commitments) {}

    private final Outset outset;
    private final Plan plan;
    private final Request request;
    private final RouteMaker maker;
    private final List<Amendment> amendments;
    private final Map<Integer, Integer> positions = new HashMap<>();

    private Draft(Outset outset, Plan plan, Request request, RouteMaker maker, List<Amendment> amendments) {
        this.outset = outset;
        this.plan = plan;
        this.request = request;
        this.maker = maker;
        this.amendments = amendments;
        IntStream.range(0, plan.routes().size())
                .forEach(position -> positions.put(plan.routes().get(position).vehicleIndex(), position));
    }

    /** @param plan a checked one */
    public static Draft of(Plan plan, Request request, Estimator estimator) {
        return of(plan, request, estimator, Day.NOT_BEGUN);
    }

    /** A route that has reports is worked on as its forecast. */
    public static Draft of(Plan plan, Request request, Estimator estimator, Day day) {
        Plan forecast = day.forecast(plan);
        Map<Integer, Route> routes = new HashMap<>();
        forecast.routes().forEach(route -> routes.put(route.vehicleIndex(), route));
        return new Draft(
                new Outset(routes, estimator.keeping(plan.routes(), request), day, new Commitments(day)),
                forecast,
                request,
                new RouteMaker(request, estimator),
                List.of());
    }

    public Day day() {
        return outset.day;
    }

    public Commitments commitments() {
        return outset.commitments;
    }

    /** The plan to store: a route with reports is as it was if it wasn't touched, and otherwise keeps every reported stop. */
    public Plan finished() {
        return day().hasBegun()
                ? plan.withRoutes(plan.routes().stream().map(this::finished).toList())
                : plan;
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
        Route original = outset.routes.get(vehicleIndex);
        Instant start = original != null && original.isUsed() ? original.start() : null;
        return Surroundings.of(start, vehicleIndex, plan.routes(), request)
                .after(day().elapsedFor(vehicleIndex, start));
    }

    /** What the vehicle's route would be with these visits. */
    public Route routeFor(int vehicleIndex, List<Visit> visits) {
        return make(vehicleIndex, visits, around(vehicleIndex), List.of());
    }

    /**
     * The same for a solver's answer.
     *
     * @param legs to each visit and to the end, where they are known
     * @param start the one to keep if nothing speaks against it
     */
    public Route routeFor(int vehicleIndex, List<Visit> visits, List<@Nullable Leg> legs, @Nullable Instant start) {
        return make(
                vehicleIndex,
                visits,
                Surroundings.of(start, vehicleIndex, plan.routes(), request)
                        .after(day().elapsedFor(vehicleIndex, null)),
                legs);
    }

    /** The route's visits, less those of the shipment that are still open. */
    public List<Visit> visitsWithout(Route route, int shipmentIndex) {
        return route.visits().stream()
                .filter(visit ->
                        visit.shipmentIndex() != shipmentIndex || commitments().isSettled(VisitKey.of(visit)))
                .toList();
    }

    /** The shipments that the route takes all the way. */
    public Set<Integer> completedBy(Route route) {
        return ShipmentVisits.of(route).values().stream()
                .filter(its -> its.hasDelivery()
                        || !commitments().isPickedUp(its.shipmentIndex())
                        || request.shipments()
                                .get(its.shipmentIndex())
                                .deliveries()
                                .isEmpty())
                .map(ShipmentVisits::shipmentIndex)
                .collect(Collectors.toSet());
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
        Set<Integer> performed = completedBy(route);
        return with(changed.withSkipped(plan.skippedShipments().stream()
                .filter(order -> !performed.contains(order.index()))
                .toList()));
    }

    /** With the shipment on no route, and not yet accounted for. */
    public Draft without(int shipmentIndex) {
        return routeWith(shipmentIndex)
                .filter(route -> !day().hasEnded(route.vehicleIndex()))
                .map(route -> with(routeFor(route.vehicleIndex(), visitsWithout(route, shipmentIndex))))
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

    public Draft withSkipped(List<SkippedShipment> skipped) {
        return with(plan.withSkipped(skipped));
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

    private Route make(int vehicleIndex, List<Visit> visits, Surroundings around, List<? extends @Nullable Leg> legs) {
        commitments().requireServedFirst(vehicleIndex, visits, request);
        // Costs that can't be worked out again must outlast a moment without visits.
        Route former = routeOf(vehicleIndex);
        return maker.make(
                former.isUsed() ? former : outset.routes.getOrDefault(vehicleIndex, former),
                visits,
                around,
                legs,
                day().of(vehicleIndex));
    }

    // A route that is equal but not the same has been worked on, and gets a revision.
    @SuppressWarnings("ReferenceEquality")
    private Route finished(Route route) {
        Forecast forecast = day().of(route.vehicleIndex());
        if (forecast == null) {
            return route;
        }
        List<Visit> unmade = forecast.unmade().stream()
                .filter(visit -> staysOn(route, visit))
                .toList();
        return route == forecast.route() && unmade.size() == forecast.unmade().size()
                ? forecast.planned()
                : maker.withPlaceholders(route, unmade);
    }

    /** A stop that was still open when its vehicle ended may since have been given to another, skipped or cancelled. */
    private boolean staysOn(Route route, Visit unmade) {
        int shipment = unmade.shipmentIndex();
        return commitments().isSettled(VisitKey.of(unmade))
                || !(skips(shipment)
                        || request.shipments().get(shipment).ignore()
                        || routeWith(shipment)
                                .filter(other -> other.vehicleIndex() != route.vehicleIndex())
                                .isPresent());
    }

    private Draft with(Plan changed) {
        return new Draft(outset, changed, request, maker, amendments);
    }

    private Draft with(Request changed, Amendment amendment) {
        return new Draft(
                outset,
                plan,
                changed,
                new RouteMaker(changed, outset.estimator),
                Stream.concat(amendments.stream(), Stream.of(amendment)).toList());
    }
}
