package dev.routebook.domain.draft;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.Ending;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Omission;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.RouteAssembly;
import dev.routebook.domain.scheduler.Timetable;
import dev.routebook.domain.travel.Leg;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The changes that reach into a route's past. Each gives the route other planned stops or marks, and has the day lay its
 * reports over them again.
 */
public final class Rework {
    /** A route's visits that are made, those that won't be, and the order that they all were planned in. */
    private record Parts(Route made, List<Visit> unmade, List<VisitKey> order) {
        static Parts of(Route planned) {
            return new Parts(
                    Placeholders.removed(planned),
                    Placeholders.of(planned),
                    Placeholders.plannedOrder(planned).stream()
                            .map(i -> VisitKey.of(planned.visits().get(i)))
                            .toList());
        }

        static Parts of(Draft draft, int vehicle) {
            Route route = draft.routeOf(vehicle);
            Forecast forecast = requireNonNull(draft.day().of(vehicle));
            return forecast.ending() == Ending.TIMEOUT
                    ? of(route)
                    : new Parts(
                            route.withReportedLegs(Math.max(
                                    route.reportedLegs(), forecast.served().size())),
                            draft.unmadeOn(route, forecast),
                            forecast.plannedOrder());
        }

        Parts without(Predicate<Visit> isOmitted, Loads unloaded) {
            return new Parts(
                    Omission.of(made, i -> isOmitted.test(made.visits().get(i)), unloaded),
                    unmade.stream().filter(isOmitted.negate()).toList(),
                    order);
        }

        Parts marked(UnaryOperator<StopMarks> change) {
            return new Parts(made.withStopMarks(change.apply(made.stopMarks())), unmade, order);
        }

        Route whole() {
            return unmade.isEmpty() ? made : Placeholders.appended(made, unmade, order);
        }
    }

    private Rework() {}

    /** Sets the failures of the order's stops aside, so that they are open again. */
    public static Draft reopening(Draft draft, int shipmentIndex) {
        int vehicle = draft.day().routeWith(shipmentIndex).orElseThrow().vehicleIndex();
        return draft.revising(settingAside(draft, vehicle, draft.commitments().failedStopsOf(shipmentIndex))
                .whole());
    }

    /**
     * Takes all of an order's stops off its vehicle, served ones too, and its goods with them.
     *
     * @param before the shipment as that vehicle knows it
     * @param setsPickupAside whether it is known, and no dispute, that this vehicle picked the goods up
     */
    public static Draft takingOff(Draft draft, int shipmentIndex, Shipment before, boolean setsPickupAside) {
        Integer vehicle = draft.routeWith(shipmentIndex)
                .or(() -> draft.day().routeWith(shipmentIndex))
                .map(Route::vehicleIndex)
                .orElse(null);
        Forecast forecast = vehicle == null ? null : draft.day().of(vehicle);
        if (forecast == null
                || !draft.routeOf(requireNonNull(vehicle)).isUsed()
                || (forecast.state() == RouteState.NOT_STARTED
                        && forecast.facts().attemptedStops().isEmpty())) {
            return draft.without(shipmentIndex);
        }
        Parts parts =
                settingAside(draft, vehicle, setsPickupAside ? List.of(new VisitKey(shipmentIndex, true)) : List.of());
        Loads unloaded = parts.order.contains(new VisitKey(shipmentIndex, false)) ? loadedAtStart(before) : Loads.NONE;
        return retimed(
                draft.revising(parts.without(visit -> visit.shipmentIndex() == shipmentIndex, unloaded)
                        .whole()),
                vehicle);
    }

    /** Gives a vehicle the stops of an order that it is reported to have served, and that is on no route. */
    public static Draft givingBack(Draft draft, int vehicle, List<Visit> visits) {
        Parts parts = draft.day().of(vehicle) == null || !draft.routeOf(vehicle).isUsed()
                ? Parts.of(standing(draft, vehicle))
                : Parts.of(draft, vehicle);
        Route made = parts.made;
        Loads lacking = lacking(
                loadedAtStart(draft.request().shipmentOf(visits.get(0))),
                made.transitions().get(made.visits().size()).vehicleLoads());
        Route planned = new Parts(
                        Omission.of(made, any -> false, Loads.NONE.minus(lacking)),
                        Stream.concat(parts.unmade.stream(), visits.stream()).toList(),
                        Stream.concat(visits.stream().map(VisitKey::of), parts.order.stream())
                                .toList())
                .whole();
        Day day = draft.day().revised(planned, draft.request());
        Forecast driven = day.hasTimedOut(vehicle) ? day.lastHeardOf(planned) : requireNonNull(day.of(vehicle));
        return retimed(
                draft.revising(new Parts(driven.route(), driven.unmade(), driven.plannedOrder()).whole()), vehicle);
    }

    /** For a route that closed in silence. No other stop of it moves. */
    static Draft withoutOpenStops(Draft draft, Route route, int shipmentIndex) {
        Commitments commitments = draft.commitments();
        Parts parts = Parts.of(route)
                .without(
                        visit -> visit.shipmentIndex() == shipmentIndex && !commitments.isSettled(VisitKey.of(visit)),
                        commitments.carrierOf(shipmentIndex) == null
                                ? loadedAtStart(draft.request().shipments().get(shipmentIndex))
                                : Loads.NONE);
        return draft.revising(parts.whole());
    }

    private static Parts settingAside(Draft draft, int vehicle, List<VisitKey> stops) {
        Parts parts = Parts.of(draft, vehicle);
        for (VisitKey stop : stops) {
            Attempt attempt = draft.day().factsOf(vehicle).attemptAt(stop);
            parts = attempt == null ? parts : parts.marked(marks -> marks.retrying(stop, attempt.end()));
        }
        return parts;
    }

    private static Draft retimed(Draft draft, int vehicle) {
        return draft.day().hasEnded(vehicle)
                ? draft
                : draft.with(draft.routeFor(vehicle, draft.routeOf(vehicle).visits()));
    }

    /** A vehicle that the plan no longer uses, but that had left all the same. */
    private static Route standing(Draft draft, int vehicle) {
        Instant left = requireNonNull(draft.day().factsOf(vehicle).leftBy()).truncatedTo(ChronoUnit.SECONDS);
        Timetable times = new Timetable(left, List.of(), List.of(), left);
        Route unused = draft.routeOf(vehicle);
        return new Route(
                vehicle,
                unused.vehicleLabel(),
                left,
                left,
                List.of(),
                RouteAssembly.transitions(List.of(Leg.NONE), List.of(Gap.of(0, 0)), List.of(Loads.NONE), times),
                List.of(),
                false,
                null,
                null,
                Costs.NONE,
                0,
                unused.extras(),
                0,
                List.of(),
                StopMarks.NONE);
    }

    private static Loads loadedAtStart(Shipment shipment) {
        return shipment.pickups().isEmpty()
                ? shipment.loadDemands().plus(shipment.deliveries().get(0).loadDemands())
                : Loads.NONE;
    }

    /** As much of the goods as isn't among what the vehicle would bring home anyway. */
    private static Loads lacking(Loads goods, Loads spare) {
        Map<String, Long> amounts = goods.toMap();
        amounts.replaceAll((type, amount) -> Math.max(0, amount - spare.amount(type)));
        return Loads.of(amounts);
    }
}
