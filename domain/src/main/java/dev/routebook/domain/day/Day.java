package dev.routebook.domain.day;

import dev.routebook.domain.forecast.Ending;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Forecaster;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.ShipmentIndex;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.travel.Points;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's day at one time. It is worked out from the plan and the facts alone, and only as far as it is asked. A lone
 * route is a plan of one, and so is one that is followed without the rest of its plan.
 */
public final class Day {
    private final Plan plan;
    private final Forecaster forecaster;
    private final Known known;
    private final Instant at;
    private final Map<Integer, Route> routes = new LinkedHashMap<>();
    private final Map<Integer, Forecast> made = new HashMap<>();
    private final Map<Integer, Facts> facts = new HashMap<>();

    /** The day before an edit revised one vehicle's route. It answers for all the others. */
    private final @Nullable Day earlier;

    private @Nullable ShipmentIndex shipments;
    private @Nullable Points points;

    private Day(Plan plan, Forecaster forecaster, Known known, Instant at, @Nullable Day earlier) {
        this.plan = plan;
        this.forecaster = forecaster;
        this.known = known;
        this.at = at;
        this.earlier = earlier;
        plan.routes().forEach(route -> routes.put(route.vehicleIndex(), route));
    }

    public static Day of(Plan plan, Forecaster forecaster, Known known, Instant at) {
        return new Day(plan, forecaster, known, at, null);
    }

    /** The same facts, with another planned route for one vehicle. */
    public Day revised(Route planned, Request request) {
        return new Day(Plan.of(List.of(planned)), forecaster.under(request), known, at, this);
    }

    /** As it would be if none of its orders went on in another plan. */
    public Day withNothingCarried() {
        return of(
                plan,
                forecaster,
                new Known(known.isFollowed(), known.reports(), known.journal(), Map.of(), known.statedGoods()),
                at);
    }

    public boolean isFollowed() {
        return known.isFollowed();
    }

    /** In whole seconds, rounded up. */
    public Instant now() {
        return Spans.ceiling(at);
    }

    public @Nullable Request request() {
        return forecaster.request();
    }

    public @Nullable UUID carriedTo(int shipmentIndex) {
        Sequel sequel = known.carriedTo().get(shipmentIndex);
        return sequel == null ? null : sequel.planId();
    }

    /** Whether it has been carried over, and is still wanted there. */
    boolean isWantedElsewhere(int shipmentIndex) {
        Sequel sequel = known.carriedTo().get(shipmentIndex);
        return sequel != null && !sequel.isCancelled();
    }

    /** @param byTheRule what counts unless the order's details say otherwise */
    public boolean hasGoods(int shipmentIndex, boolean byTheRule) {
        return known.statedGoods().apply(shipmentIndex).orElse(byTheRule);
    }

    /** Of one of its routes, used or not. It isn't kept, so that a whole plan's need never be in memory together. */
    public Forecast forecastOf(Route planned) {
        return isFollowed()
                ? forecaster.forecast(planned, known.reportsOf(planned.vehicleIndex()), at)
                : forecaster.unfollowed(planned, at);
    }

    /** The same as it stood at its last report, before silence could close it. */
    public Forecast lastHeardOf(Route planned) {
        List<DriverReport> reports = known.reportsOf(planned.vehicleIndex());
        return forecaster.forecast(
                planned,
                reports,
                reports.stream()
                        .map(DriverReport::time)
                        .max(Comparator.naturalOrder())
                        .orElse(planned.start()));
    }

    /** {@code null} unless the plan is followed and the vehicle used. */
    public @Nullable Forecast of(int vehicleIndex) {
        Route route = routes.get(vehicleIndex);
        if (route == null) {
            return earlier == null ? null : earlier.of(vehicleIndex);
        }
        return isFollowed() && route.isUsed() ? made.computeIfAbsent(vehicleIndex, vehicle -> forecastOf(route)) : null;
    }

    /** {@code null} too if nothing has needed it. */
    public @Nullable Forecast madeFor(int vehicleIndex) {
        return earlier == null || routes.containsKey(vehicleIndex)
                ? made.get(vehicleIndex)
                : earlier.madeFor(vehicleIndex);
    }

    /** Those of the used routes, once the plan is followed. */
    public List<Forecast> forecasts() {
        return vehicles().distinct().map(this::of).filter(Objects::nonNull).toList();
    }

    /** The planned route that has a stop of the shipment. */
    public Optional<Route> routeWith(int shipmentIndex) {
        shipments = shipments != null ? shipments : new ShipmentIndex(plan.routes());
        Optional<Route> own = shipments.routesWith(shipmentIndex).stream().findFirst();
        return earlier == null
                ? own
                : own.or(() ->
                        earlier.routeWith(shipmentIndex).filter(route -> !routes.containsKey(route.vehicleIndex())));
    }

    /** Where its route has the stop. For one on no route, where the request has it, if that leaves no choice. */
    public Optional<LatLng> positionOf(VisitKey stop) {
        Request request = request();
        Route route = routeWith(stop.shipmentIndex()).orElse(null);
        Integer position = route == null ? null : VisitKey.positionsIn(route).get(stop);
        if (route != null && position != null) {
            return new RouteMap(route, request).stop(position);
        }
        return Optional.ofNullable(request)
                .filter(it -> it.hasShipment(stop.shipmentIndex()))
                .map(it -> it.shipments().get(stop.shipmentIndex()).alternatives(stop.isPickup()))
                .filter(all -> all.size() == 1)
                .map(all -> all.get(0).arrival().position());
    }

    public Facts factsOf(int vehicleIndex) {
        if (earlier != null && !routes.containsKey(vehicleIndex)) {
            return earlier.factsOf(vehicleIndex);
        }
        return facts.computeIfAbsent(
                vehicleIndex,
                vehicle -> new Facts(
                        known.reportsOf(vehicle), routes.getOrDefault(vehicle, Route.unused(vehicle, "")), request()));
    }

    /** Whether its route has closed, by a report or in silence. */
    public boolean hasEnded(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast != null
                ? forecast.ending() != null
                : factsOf(vehicleIndex).end() != null;
    }

    public boolean hasTimedOut(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast != null && forecast.ending() == Ending.TIMEOUT;
    }

    public List<Visit> servedBy(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast == null ? List.of() : forecast.served();
    }

    /** What holds a vehicle's times down. Nothing does until the plan is followed. */
    public @Nullable Elapsed elapsedFor(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast != null ? forecast.outlook() : isFollowed() ? Elapsed.nothingUntil(now()) : null;
    }

    /** The journal's entries about the order that has that index now. */
    public List<JournalEntry> journalOf(int shipmentIndex) {
        Request request = request();
        Shipment shipment = request != null && request.hasShipment(shipmentIndex)
                ? request.shipments().get(shipmentIndex)
                : null;
        return known.journal().apply(shipmentIndex).stream()
                .filter(entry ->
                        shipment == null || shipment.mayBeAddedIn(entry.act().addedIn()))
                .toList();
    }

    /** Every vehicle that has had the order, by index. */
    public NavigableSet<Integer> vehiclesOf(int shipmentIndex) {
        NavigableSet<Integer> vehicles = new TreeSet<>();
        routeWith(shipmentIndex).ifPresent(route -> vehicles.add(route.vehicleIndex()));
        if (isFollowed()) {
            journalOf(shipmentIndex).stream()
                    .flatMap(entry -> Stream.of(entry.act().from(), entry.act().to()))
                    .filter(Objects::nonNull)
                    .forEach(vehicles::add);
        }
        return vehicles;
    }

    public boolean startTogether(int one, int other) {
        Request request = request();
        if (one == other || request == null) {
            return true;
        }
        points = points != null ? points : new Points(request);
        return request.hasVehicle(one) && request.hasVehicle(other) && points.startTogether(one, other);
    }

    /** What people call the vehicle. */
    public String labelOf(int vehicleIndex) {
        return LabelRule.vehicle(routes.getOrDefault(vehicleIndex, Route.unused(vehicleIndex, "")), request());
    }

    public Orders orders() {
        return new Orders(this, plan);
    }

    private Stream<Integer> vehicles() {
        return Stream.concat(earlier == null ? Stream.empty() : earlier.vehicles(), routes.keySet().stream());
    }
}
