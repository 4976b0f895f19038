package dev.routebook.domain.day;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.order.Assignments;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a day's orders stand. */
public final class Orders {
    private final Day day;
    private final Plan plan;
    private final @Nullable Request request;
    private final Map<Integer, Map<Integer, OrderOnRoute>> byVehicle = new HashMap<>();
    private @Nullable Map<Integer, SkippedShipment> skipped;

    Orders(Day day, Plan plan) {
        this.day = day;
        this.plan = plan;
        this.request = day.request();
    }

    /** The stage of each order of one of the plan's routes, by shipment index. It keeps nothing. */
    public Map<Integer, Stage> stagesOn(Route route) {
        Forecast forecast = day.isFollowed() && route.isUsed() ? day.forecastOf(route) : null;
        Map<Integer, Stage> stages = new LinkedHashMap<>();
        Assignments.of(route, request)
                .forEach((index, its) ->
                        stages.put(index, carried(index, forecast == null ? Stage.PLANNED : forecast.stageOf(its))));
        return stages;
    }

    /** The same for those that are on no route. */
    public Map<Integer, Stage> stagesOffRoutes() {
        Map<Integer, Stage> stages = Assignments.unrouted(plan, request);
        stages.replaceAll(this::carried);
        return stages;
    }

    /** Empty if the plan has no such order. */
    public Optional<OrderProgress> of(int index) {
        Route route = day.routeWith(index).orElse(null);
        OrderOnRoute order = route == null ? null : ordersOf(route).get(index);
        Shipment shipment = shipment(index);
        SkippedShipment listed = order == null ? skipped().get(index) : null;
        if (order == null && shipment == null && listed == null) {
            return Optional.empty();
        }
        Stage stage =
                order != null ? order.stage() : shipment != null ? Assignments.offRoute(shipment) : Stage.UNASSIGNED;
        String label = order != null
                ? order.label()
                : listed != null
                        ? LabelRule.shipment(listed, request)
                        : requireNonNull(shipment).name();
        Integer vehicle = order == null ? null : requireNonNull(route).vehicleIndex();
        StopProgress next = order != null && (stage == Stage.OPEN || stage == Stage.PLANNED) ? order.deciding() : null;
        return Optional.of(new OrderProgress(
                index,
                label,
                carried(index, stage),
                vehicle,
                goodsOf(index),
                attemptsOf(index),
                next == null
                        ? null
                        : next.expectedTime() != null
                                ? next.expectedTime()
                                : Spans.max(day.now(), requireNonNull(next.startTime())),
                order != null && stage == Stage.OPEN ? order.lateBy() : null,
                day.carriedTo(index),
                isDisputed(index, route)
                        || (day.isWantedElsewhere(index) && !stage.isLeftOver() && stage != Stage.CANCELLED)));
    }

    public Goods goodsOf(int index) {
        Optional<Route> route = day.routeWith(index);
        Shipment shipment = shipment(index);
        List<Visit> visits = shipment != null
                ? List.of()
                : route.stream()
                        .flatMap(it -> it.visits().stream())
                        .filter(visit -> visit.shipmentIndex() == index)
                        .toList();
        boolean hasGoods = shipment != null
                ? shipment.hasGoods()
                : visits.size() > 1
                        || visits.stream()
                                .anyMatch(visit -> !visit.loadDemands().sameAmounts(Loads.NONE));
        if (!day.hasGoods(index, hasGoods)) {
            return Goods.NONE;
        }
        VisitKey delivery = new VisitKey(index, false);
        if (day.vehiclesOf(index).stream()
                .anyMatch(vehicle -> day.factsOf(vehicle).stateOf(delivery) == StopState.SUCCEEDED)) {
            return Goods.DELIVERED;
        }
        Custody.Shape shape = shipment != null
                ? new Custody.Shape(
                        !shipment.pickups().isEmpty() && !shipment.isFetched(),
                        shipment.isFetched(),
                        !shipment.deliveries().isEmpty())
                : new Custody.Shape(
                        visits.stream().anyMatch(Visit::isPickup),
                        false,
                        visits.stream().anyMatch(visit -> !visit.isPickup()));
        return Custody.of(
                day,
                index,
                shape,
                route.map(Route::vehicleIndex).orElse(null),
                day.isFollowed() ? day.journalOf(index) : List.of());
    }

    private List<OrderProgress.Try> attemptsOf(int index) {
        return day.vehiclesOf(index).stream()
                .flatMap(vehicle -> stopsOf(index)
                        .flatMap(stop -> day.factsOf(vehicle).attemptsAt(stop).stream())
                        .map(attempt -> new OrderProgress.Try(vehicle, day.labelOf(vehicle), attempt)))
                .sorted(Comparator.comparing(it -> it.attempt().begin()))
                .toList();
    }

    private boolean isDisputed(int index, @Nullable Route route) {
        return day.vehiclesOf(index).stream()
                .filter(vehicle -> route == null || vehicle != route.vehicleIndex())
                .anyMatch(vehicle -> stopsOf(index)
                        .anyMatch(stop -> day.factsOf(vehicle).stateOf(stop).isServed()));
    }

    private Map<Integer, OrderOnRoute> ordersOf(Route route) {
        return byVehicle.computeIfAbsent(route.vehicleIndex(), vehicle -> {
            Forecast forecast = requireNonNullElseGet(day.of(vehicle), () -> day.forecastOf(route));
            return Progress.of(forecast, route).orders().stream()
                    .collect(Collectors.toMap(OrderOnRoute::shipmentIndex, order -> order));
        });
    }

    private Map<Integer, SkippedShipment> skipped() {
        skipped = skipped != null
                ? skipped
                : plan.skippedShipments().stream()
                        .collect(Collectors.toMap(SkippedShipment::index, order -> order, (first, again) -> first));
        return skipped;
    }

    private Stage carried(int index, Stage stage) {
        return stage.orCarriedOver(day.carriedTo(index) != null);
    }

    private @Nullable Shipment shipment(int index) {
        return request != null && request.hasShipment(index)
                ? request.shipments().get(index)
                : null;
    }

    private static Stream<VisitKey> stopsOf(int index) {
        return Stream.of(new VisitKey(index, true), new VisitKey(index, false));
    }
}
