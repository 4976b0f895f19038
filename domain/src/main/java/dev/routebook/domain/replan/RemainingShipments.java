package dev.routebook.domain.replan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.draft.Commitments;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.solver.Horizon;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A request's shipments, as far as they are still to be carried. */
final class RemainingShipments {

    private final Request request;
    private final Map<Integer, RunningVehicle> running;
    private final Horizon horizon;
    private final Set<String> warnings;
    private final Day day;
    private final Commitments commitments;
    private final Map<VisitKey, Instant> happened = new HashMap<>();
    private final Map<VisitKey, Instant> expected = new HashMap<>();
    private final Map<VisitKey, Instant> earliest = new HashMap<>();
    private final Map<Integer, Duration> directTrips = new HashMap<>();
    private final Map<Integer, Instant> missed = new HashMap<>();

    RemainingShipments(
            Request request, Day day, Map<Integer, RunningVehicle> running, Horizon horizon, Set<String> warnings) {
        this.request = request;
        this.running = running;
        this.horizon = horizon;
        this.warnings = warnings;
        this.day = day;
        this.commitments = Commitments.of(day, request);
        for (Forecast forecast : day.forecasts()) {
            RunningVehicle van = running.get(forecast.route().vehicleIndex());
            for (int i = 0; i < forecast.route().visits().size(); i++) {
                VisitKey stop = VisitKey.of(forecast.route().visits().get(i));
                if (i < forecast.served().size()) {
                    happened.put(stop, forecast.route().visitStart(i));
                } else {
                    expected.put(
                            stop,
                            van != null ? van.reaches(i) : forecast.route().visitStart(i));
                }
            }
            directTrips.putAll(forecast.directTrips());
            // Any other stop may go to a vehicle that isn't late.

            forecast.outlook().expected().forEach((stop, time) -> {
                if (commitments.carrierOf(stop.shipmentIndex()) != null) {
                    earliest.put(stop, time);
                }
            });
        }
        for (PrecedenceRule rule : request.precedenceRules()) {
            Instant first = happened.get(keyOf(rule.first()));
            if (first != null) {
                earliest.merge(keyOf(rule.second()), first.plus(rule.offset()), Spans::max);
            }
        }
    }

    /** Whether it is still to be served by this plan. One whose route closed in silence may have been. */
    static boolean isOpen(int index, Request request, Day day, Commitments commitments) {
        return !request.shipments().get(index).ignore()
                && !commitments.isClosed(index)
                && day.carriedTo(index) == null
                && !(day.isFollowed()
                        && day.routeWith(index)
                                .filter(route -> day.hasTimedOut(route.vehicleIndex()))
                                .isPresent());
    }

    List<Shipment> all() {
        return IntStream.range(0, request.shipments().size())
                .mapToObj(this::remainderOf)
                .toList();
    }

    /** Of {@link #all}, those whose deadline is now soft, with when they are reached if nothing changes. */
    Map<Integer, Instant> missed() {
        return missed;
    }

    /** Those between events that are both still to come. One whose first has happened is an earliest start by now. */
    List<PrecedenceRule> precedenceRules(List<Shipment> open) {
        Predicate<PrecedenceRule.Event> isToCome = event -> request.hasShipment(event.shipmentIndex())
                && !open.get(event.shipmentIndex()).ignore()
                && !open.get(event.shipmentIndex())
                        .alternatives(!event.isDelivery())
                        .isEmpty();
        if (request.precedenceRules().stream()
                .anyMatch(rule -> isToCome.test(rule.first()) && happened.containsKey(keyOf(rule.second())))) {
            warnings.add("A precedence rule whose second event has happened before its first is left out.");
        }
        return request.precedenceRules().stream()
                .filter(rule -> isToCome.test(rule.first()) && isToCome.test(rule.second()))
                .toList();
    }

    private Shipment remainderOf(int index) {
        Shipment shipment = request.shipments().get(index);
        boolean isOpen = isOpen(index, request, day, commitments);
        Integer carrier = isOpen ? commitments.carrierOf(index) : null;
        if (carrier != null && running.containsKey(carrier) && commitments.canDrive(carrier)) {
            return aboard(index, carrier);
        }
        List<Integer> allowed = shipment.allowedVehicleIndices().stream()
                .filter(request::hasVehicle)
                .toList();
        boolean hasNoVehicle =
                allowed.isEmpty() && !shipment.allowedVehicleIndices().isEmpty();
        if (hasNoVehicle) {
            warnings.add("Shipments that allow only vehicles which the request lacks are ignored.");
        } else if (isOpen && day.isFollowed()) {
            List<Integer> driving = IntStream.range(0, request.vehicles().size())
                    .filter(vehicle -> shipment.allows(vehicle) && commitments.canDrive(vehicle))
                    .boxed()
                    .toList();
            List<Integer> able = driving.stream()
                    .filter(vehicle -> commitments.canGet(vehicle, index))
                    .toList();
            hasNoVehicle = able.isEmpty() && (carrier != null || !driving.isEmpty());
            allowed = able.isEmpty() || (carrier == null && able.equals(driving)) ? allowed : able;
            if (hasNoVehicle) {
                warnings.add("The goods of " + request.nameOfShipment(index) + " are ignored: "
                        + (carrier == null
                                ? "every vehicle that could load them has left."
                                : "they are on board " + request.nameOfVehicle(carrier) + ", whose day has ended."));
            }
        }
        boolean isOver = hasNoVehicle || !isOpen;
        return new Shipment(
                shipment.label(),
                shipment.displayName(),
                visits(new VisitKey(index, true), shipment.pickups(), isOver),
                !isOver
                                && (isLateServiceCall(index)
                                        || (shipment.isFetched() && expected.containsKey(new VisitKey(index, false))))
                        ? shipment.deliveries().stream()
                                .map(asked -> due(index, asked))
                                .toList()
                        : visits(new VisitKey(index, false), shipment.deliveries(), isOver),
                shipment.loadDemands(),
                shipment.penaltyCost(),
                allowed,
                shipment.costsPerVehicle(),
                shipment.costsPerVehicleIndices(),
                shipment.rideLimit(),
                shipment.shipmentType(),
                isOver,
                shipment.priority(),
                List.of(),
                shipment.addedIn());
    }

    /** Any vehicle may make it, but none could within a window that has closed, and the solver would drop it. */
    private boolean isLateServiceCall(int index) {
        Shipment shipment = request.shipments().get(index);
        return !day.hasGoods(index, shipment.hasGoods())
                && expected.containsKey(new VisitKey(index, false))
                && shipment.deliveries().stream()
                        .allMatch(asked -> request.hardWindows(asked.timeWindows())
                                .last()
                                .end()
                                .isBefore(day.now()));
    }

    private List<VisitRequest> visits(VisitKey stop, List<VisitRequest> alternatives, boolean isOver) {
        Instant from = isOver ? null : earliest.get(stop);
        return alternatives.stream()
                .map(asked -> {
                    List<TimeWindow> later =
                            from == null ? List.of() : horizon.between(asked.timeWindows(), from, horizon.end());
                    if (from != null && later.isEmpty()) {
                        warnings.add("A precedence rule puts " + request.nameOfShipment(stop.shipmentIndex())
                                + " past its last window, which is now soft.");
                        later = horizon.softened(asked.timeWindows(), from, from);
                    }
                    return asked.open(from == null ? horizon.tidy(asked.timeWindows()) : later);
                })
                .toList();
    }

    /** It has no penalty and the highest priority, or the solver could choose to leave it in the van. */
    private Shipment aboard(int index, int carrier) {
        Shipment shipment = request.shipments().get(index);
        if (!shipment.pickups().isEmpty()
                && request.vehicles().get(carrier).unloadingPolicy()
                        != Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED) {
            warnings.add("The unloading order of " + request.nameOfVehicle(carrier)
                    + " no longer binds the goods that are on board.");
        }
        return new Shipment(
                shipment.label(),
                shipment.displayName(),
                List.of(),
                shipment.deliveries().stream().map(asked -> due(index, asked)).toList(),
                shipment.loadDemands(),
                null,
                List.of(carrier),
                shipment.costsPerVehicle(),
                shipment.costsPerVehicleIndices(),
                RideLimit.NONE,
                shipment.shipmentType(),
                false,
                Shipment.HIGHEST_PRIORITY,
                List.of(),
                shipment.addedIn());
    }

    private VisitRequest due(int index, VisitRequest asked) {
        VisitKey stop = new VisitKey(index, false);
        Instant pickedUp = happened.get(stop.other());
        RideLimit limit = request.shipments().get(index).rideLimit();
        Duration ride = limit.longest(directTrips.get(index));
        if (pickedUp != null && limit.boundsDetour() && !directTrips.containsKey(index)) {
            warnings.add("The detour limit of " + request.nameOfShipment(index)
                    + " is left out, since its direct trip isn't known.");
        }
        Instant deadline = request.hardWindows(asked.timeWindows()).last().end();
        deadline = pickedUp == null || ride == null ? deadline : Spans.min(deadline, pickedUp.plus(ride));
        Instant from = earliest.getOrDefault(stop, horizon.start());
        List<TimeWindow> windows = horizon.between(asked.timeWindows(), from, deadline);
        Instant reached = requireNonNullElseGet(
                expected.get(stop),
                () -> requireNonNull(running.get(requireNonNull(commitments.carrierOf(index))))
                        .ends());
        if (!windows.isEmpty()
                && !reached.isAfter(
                        requireNonNull(windows.get(windows.size() - 1).endTime()))) {
            return asked.open(windows);
        }
        missed.put(index, reached);
        warnings.add("The deadline of " + request.nameOfShipment(index)
                + (isForecastToMeet(stop, deadline)
                        ? " would be missed by a vehicle that sets out from its last stop only now"
                        : " will be missed")
                + ", and is now soft.");
        return asked.open(horizon.softened(asked.timeWindows(), from, deadline));
    }

    private boolean isForecastToMeet(VisitKey stop, Instant deadline) {
        return day.routeWith(stop.shipmentIndex()).map(route -> day.of(route.vehicleIndex())).stream()
                .flatMap(forecast -> forecast.open().stream())
                .anyMatch(visit -> VisitKey.of(visit).equals(stop)
                        && !requireNonNull(visit.startTime()).isAfter(deadline));
    }

    private static VisitKey keyOf(PrecedenceRule.Event event) {
        return new VisitKey(event.shipmentIndex(), !event.isDelivery());
    }
}
