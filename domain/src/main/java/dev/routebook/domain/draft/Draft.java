package dev.routebook.domain.draft;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.domain.cost.Unserved;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.Ending;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.plan.OwnFields;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Surroundings;
import dev.routebook.domain.scheduler.TimingContext;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Leg;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with its request, part of the way through an edit. It never changes, and a route that isn't touched stays the very same. */
public final class Draft {
    /**
     * @param changed the routes that have been replaced, by vehicle
     * @param day with the routes whose past a step has had to {@linkplain #revising revise}
     */
    private record Contents(
            Map<Integer, Route> changed, Surroundings surroundings, List<SkippedShipment> skipped, Day day) {}

    private final Outset outset;
    private final Contents contents;
    private final Request request;
    private final RouteMaker maker;
    private final OwnFields ownFields;
    private final Trail trail;

    private Draft(
            Outset outset, Contents contents, Request request, RouteMaker maker, OwnFields ownFields, Trail trail) {
        this.outset = outset;
        this.contents = contents;
        this.request = request;
        this.maker = maker;
        this.ownFields = ownFields;
        this.trail = trail;
    }

    /** The plan is a checked one. Once it is followed, each route is worked on as its forecast. */
    public static Draft of(
            Plan plan, Request request, Estimator estimator, Day day, Records records, Allowance allowance) {
        Outset outset = new Outset(plan, estimator.keeping(plan.routes(), request), day, records, allowance);
        return new Draft(
                outset,
                new Contents(Map.of(), outset.surroundings(request), plan.skippedShipments(), day),
                request,
                new RouteMaker(request, estimator, allowance),
                OwnFields.of(plan),
                Trail.NONE);
    }

    public Allowance allowance() {
        return outset.allowance;
    }

    public Surroundings surroundings() {
        return contents.surroundings;
    }

    public Day day() {
        return contents.day;
    }

    /** As it stood before the first step. */
    public Day dayBefore() {
        return outset.day;
    }

    public Records records() {
        return outset.records;
    }

    public Commitments commitments() {
        return new Commitments(day(), request, outset.goods, trail);
    }

    /** The plan to store: a route is as it was if it wasn't touched, and otherwise keeps every reported stop. */
    public Plan finished() {
        Plan plan =
                planOf(planned -> day().madeFor(planned.vehicleIndex()) == null ? planned : outset.asItStands(planned));
        return ownFields.onto(
                plan.withRoutes(plan.routes().stream().map(this::finished).toList()));
    }

    /** With every route's forecast. Its stated totals are still those from before the edit. */
    public Plan plan() {
        return planOf(outset::asItStands);
    }

    public List<SkippedShipment> skipped() {
        return contents.skipped;
    }

    public Request request() {
        return request;
    }

    public RouteMaker maker() {
        return maker;
    }

    public Trail trail() {
        return trail;
    }

    /** The vehicle's route as it is stored, unless a step has replaced it. */
    public Optional<Route> untouchedRouteOf(int vehicleIndex) {
        return outset.lists(vehicleIndex) && !contents.changed.containsKey(vehicleIndex)
                ? Optional.of(outset.plan.routes().get(outset.positionOf(vehicleIndex)))
                : Optional.empty();
    }

    /** An unused one, for a vehicle that the response left out. */
    public Route routeOf(int vehicleIndex) {
        Route changed = contents.changed.get(vehicleIndex);
        return changed != null
                ? changed
                : requireNonNullElseGet(outset.routeOf(vehicleIndex), () -> maker.unused(vehicleIndex));
    }

    public IntStream changedVehicles() {
        return contents.changed.keySet().stream().mapToInt(Integer::intValue);
    }

    public Optional<Route> routeWith(int shipmentIndex) {
        return Stream.concat(
                        outset.routesPlannedWith(shipmentIndex)
                                .filter(route -> !contents.changed.containsKey(route.vehicleIndex())),
                        contents.changed.values().stream())
                .filter(route -> route.visits().stream().anyMatch(visit -> visit.shipmentIndex() == shipmentIndex))
                .min(Comparator.comparingInt(route -> outset.positionOf(route.vehicleIndex())));
    }

    /** What the plan pays for leaving that shipment undone. */
    public double penaltyFor(int shipmentIndex) {
        Plan telling = Plan.of(routeWith(shipmentIndex).stream().toList()).withSkipped(skipped());
        return new Unserved(telling, request).penaltyFor(shipmentIndex);
    }

    public List<Visit> visitsOf(int shipmentIndex) {
        return routeWith(shipmentIndex).stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.shipmentIndex() == shipmentIndex)
                .toList();
    }

    public TimingContext around(int vehicleIndex) {
        Route original = outset.routeOf(vehicleIndex);
        Instant start = original != null && original.isUsed() ? original.start() : null;
        // A vehicle that is late on the road can't make up for it by leaving at another time.
        Route former = formerOf(vehicleIndex);
        Elapsed elapsed = day().elapsedFor(vehicleIndex);
        boolean keepsStart = former.isUsed()
                && !former.savedDelays().isEmpty()
                && (elapsed == null
                        || (elapsed.start() == null && !former.start().isBefore(elapsed.now())));
        return surroundings().around(vehicleIndex, start).after(keepsStart ? Elapsed.leftAs(former) : elapsed);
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
                surroundings().around(vehicleIndex, start).after(day().elapsedFor(vehicleIndex)),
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
        int vehicle = route.vehicleIndex();
        if (!contents.changed.containsKey(vehicle)) {
            if (!outset.lists(vehicle) && !route.isUsed()) {
                return this;
            }
            allowance().take((long) Allowance.BYTES_PER_VISIT * route.visits().size());
        }
        Map<Integer, Route> changed = new LinkedHashMap<>(contents.changed);
        changed.put(vehicle, route);
        Set<Integer> performed = completedBy(route);
        return with(new Contents(
                changed,
                surroundings().with(List.of(route)),
                skipped().stream()
                        .filter(order -> !performed.contains(order.index()))
                        .toList(),
                day()));
    }

    /** With the shipment's open stops on no route, and not yet accounted for. */
    public Draft without(int shipmentIndex) {
        Route route = routeWith(shipmentIndex).orElse(null);
        if (route == null || !day().hasEnded(route.vehicleIndex())) {
            return route == null ? this : with(routeFor(route.vehicleIndex(), visitsWithout(route, shipmentIndex)));
        }
        return day().hasTimedOut(route.vehicleIndex()) ? Rework.withoutOpenStops(this, route, shipmentIndex) : this;
    }

    /** Lays the vehicle's reports over another planned route, which {@link #finished} would store. */
    Draft revising(Route planned) {
        Route whole = maker.recomputed(planned);
        Day revised = day().revised(whole, request);
        Forecast forecast = revised.of(whole.vehicleIndex());
        return with(new Contents(contents.changed, surroundings(), skipped(), revised))
                .with(forecast == null || forecast.ending() == Ending.TIMEOUT ? whole : forecast.route());
    }

    public boolean skips(int shipmentIndex) {
        return skipped().stream().anyMatch(order -> order.index() == shipmentIndex);
    }

    /** Lists a shipment that is on no route as skipped. One that is listed already keeps its reasons. */
    public Draft skipping(int shipmentIndex) {
        if (skips(shipmentIndex)) {
            return this;
        }
        SkippedShipment order = new SkippedShipment(
                shipmentIndex, request.shipments().get(shipmentIndex).label(), List.of(), Extras.NONE);
        return withSkipped(Stream.concat(skipped().stream(), Stream.of(order))
                .sorted(Comparator.comparingInt(SkippedShipment::index))
                .toList());
    }

    public Draft withSkipped(List<SkippedShipment> skipped) {
        return with(new Contents(contents.changed, surroundings(), skipped, day()));
    }

    public Draft notSkipping(int shipmentIndex) {
        return withSkipped(skipped().stream()
                .filter(order -> order.index() != shipmentIndex)
                .toList());
    }

    /** No route changes. */
    public Draft amended(Amendment amendment) {
        return amended(List.of(amendment));
    }

    public Draft amended(List<Amendment> amendments) {
        Request changed = Amendment.applyAll(amendments, request);
        return new Draft(
                outset,
                contents,
                changed,
                new RouteMaker(changed, outset.estimator, allowance()),
                ownFields,
                trail.with(amendments));
    }

    /** With those vehicles' routes timed afresh, in their order, as far as they are used and haven't ended. */
    public Draft retimed(IntStream vehicles) {
        Draft draft = this;
        for (int vehicle : vehicles.filter(index ->
                        index < request.vehicles().size() && routeOf(index).isUsed() && !day().hasEnded(index))
                .toArray()) {
            draft = draft.with(draft.routeFor(vehicle, draft.routeOf(vehicle).visits()));
        }
        return draft;
    }

    public Draft noting(Act act) {
        return with(trail.with(act));
    }

    public Draft with(Trail longer) {
        return new Draft(outset, contents, request, maker, ownFields, longer);
    }

    /** For a stop at a new place, whose legs are no longer those that the user's own fields are about. */
    public Draft forgettingLegsAt(VisitKey stop) {
        return new Draft(outset, contents, request, maker, ownFields.withoutLegsAt(stop), trail);
    }

    /** A vehicle that the response left out comes last. */
    private Plan planOf(UnaryOperator<Route> untouched) {
        List<Route> routes = new ArrayList<>();
        for (Route planned : outset.plan.routes()) {
            Route changed = contents.changed.get(planned.vehicleIndex());
            routes.add(changed != null ? changed : untouched.apply(planned));
        }
        contents.changed.values().stream()
                .filter(route -> !outset.lists(route.vehicleIndex()))
                .forEach(routes::add);
        return outset.plan.withRoutes(routes).withSkipped(skipped());
    }

    private Route make(int vehicleIndex, List<Visit> visits, TimingContext around, List<? extends @Nullable Leg> legs) {
        commitments().requireServedFirst(vehicleIndex, visits);
        Route former = formerOf(vehicleIndex);
        Route made = ownFields.onto(maker.make(former, visits, around, legs, day().of(vehicleIndex)));
        return made.isUsed() && day().isFollowed() ? made.withStopMarks(marksOf(made, former, around.served())) : made;
    }

    /** An order that comes back to a vehicle whose driver once gave up on it is to be tried again. */
    private StopMarks marksOf(Route made, Route former, int served) {
        int vehicle = made.vehicleIndex();
        StopMarks marks = former.stopMarks().withPlaces(Map.of());
        Set<Integer> withoutGoods = new HashSet<>();
        for (Visit visit : made.visits().subList(served, made.visits().size())) {
            int shipment = visit.shipmentIndex();
            boolean isNew = !outset.plans(shipment, vehicle)
                    || trail.acts().stream().anyMatch(act -> act.isAboutOrder() && act.index() == shipment);
            if (!visit.isPickup()
                    && (isNew
                            ? !commitments().canGet(vehicle, shipment)
                            : marks.withoutGoods().contains(shipment))) {
                withoutGoods.add(shipment);
            }
            Attempt attempt = isNew ? day().factsOf(vehicle).attemptAt(VisitKey.of(visit)) : null;
            marks = attempt == null ? marks : marks.retrying(attempt.stop(), attempt.end());
        }
        return marks.lackingGoods(withoutGoods);
    }

    /** A route's stated cost and its saved delays must outlast a moment without visits. */
    private Route formerOf(int vehicleIndex) {
        Route route = routeOf(vehicleIndex);
        return route.isUsed() ? route : requireNonNullElse(outset.routeOf(vehicleIndex), route);
    }

    // A route that is equal but not the same has been worked on, and gets a revision.
    @SuppressWarnings("ReferenceEquality")
    private Route finished(Route route) {
        Forecast forecast = day().madeFor(route.vehicleIndex());
        if (forecast == null || forecast.ending() == Ending.TIMEOUT) {
            return route;
        }
        List<Visit> unmade = unmadeOn(route, forecast);
        if (route == forecast.route() && unmade.size() == forecast.unmade().size()) {
            return forecast.planned();
        }
        return unmade.isEmpty() || !route.isUsed()
                ? route
                : maker.recomputed(Placeholders.appended(route, unmade, forecast.plannedOrder()));
    }

    /** The stops that won't be made, and that the route keeps. */
    List<Visit> unmadeOn(Route route, Forecast forecast) {
        return forecast.unmade().stream().filter(visit -> staysOn(route, visit)).toList();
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

    private Draft with(Contents changed) {
        return new Draft(outset, changed, request, maker, ownFields, trail);
    }
}
