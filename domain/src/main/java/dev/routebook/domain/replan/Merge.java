package dev.routebook.domain.replan;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.draft.Commitments;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.suggest.Placer;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.RequestedTravel;
import dev.routebook.domain.travel.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the solver's answer about the rest of the day into the plan. What has happened since it was asked stays as it
 * happened, and so does what has been edited since. Goods go only to a vehicle that can get them. */
public final class Merge {

    /** @param notAsSolved the orders that have changed since it was asked, or can't go where it put them, by index */
    public record Merged(Draft draft, List<Integer> notAsSolved) {}

    private final Draft start;
    private final Commitments commitments;
    private final Instant asked;
    private final Meanwhile meanwhile;
    private final Source solver;
    private final Map<Integer, Route> answers = new HashMap<>();
    private final Set<Integer> notAsSolved = new TreeSet<>();

    private Merge(Draft start, Plan response, Source solver, Instant asked, Meanwhile meanwhile) {
        this.start = start;
        this.commitments = start.commitments();
        this.asked = asked;
        this.solver = solver;
        this.meanwhile = meanwhile;
        meanwhile.orders().stream().filter(start.request()::hasShipment).forEach(notAsSolved::add);
        for (Route route : response.routes()) {
            int vehicle = route.vehicleIndex();
            answers.put(vehicle, route);
            route.visits().stream()
                    .map(Visit::shipmentIndex)
                    .filter(order -> !meanwhile.orders().contains(order) && isOpen(order))
                    .filter(order -> !commitments.canDrive(vehicle) || !commitments.canGet(vehicle, order))
                    .forEach(notAsSolved::add);
        }
    }

    /**
     * @param asked the time that the request was made for
     * @throws Contradiction if the response has an ERROR, or names what the plan's request lacks
     */
    public static Merged into(Draft start, Plan response, Source solver, Instant asked, Meanwhile meanwhile) {
        Findings foreign = Audit.identity(unchangedPartOf(response, meanwhile), start.request());
        if (!foreign.isEmpty()) {
            throw new Contradiction(foreign);
        }
        // A route that gives only its order of stops has nothing to contradict.
        Checker.check(
                        Plan.of(response.routes().stream()
                                .map(route -> route.transitions().isEmpty() ? route.unused() : route)
                                .toList()),
                        null,
                        Findings.NONE)
                .orRefuse();
        Merge merge = new Merge(start, response, solver, asked, meanwhile);
        Draft draft = start;
        for (int vehicle = 0; vehicle < start.request().vehicles().size(); vehicle++) {
            draft = merge.withRouteOf(vehicle, draft);
        }
        Draft answered = merge.withSkipped(draft, response);
        return new Merged(
                merge.withSolversLegs(merge.placingTheRest(answered), answered), List.copyOf(merge.notAsSolved));
    }

    /** Whether the response is about just the orders that the solver would be asked about now. */
    public static boolean isAboutOpenOrders(Draft draft, Plan response) {
        Request asked = RemainingRequest.of(
                        draft.plan(), draft.request(), draft.day(), draft.day().now(), "")
                .request();
        return Stream.concat(
                        response.routes().stream()
                                .flatMap(route -> route.visits().stream())
                                .map(Visit::shipmentIndex),
                        response.skippedShipments().stream().map(SkippedShipment::index))
                .collect(Collectors.toSet())
                .equals(IntStream.range(0, asked.shipments().size())
                        .filter(index -> !asked.shipments().get(index).ignore())
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static Plan unchangedPartOf(Plan response, Meanwhile meanwhile) {
        return Plan.of(response.routes().stream()
                        .map(route -> meanwhile.vehicles().contains(route.vehicleIndex()) ? route.labelled("") : route)
                        .map(route -> route.withVisits(route.visits().stream()
                                .filter(visit -> !meanwhile.orders().contains(visit.shipmentIndex()))
                                .toList()))
                        .toList())
                .withSkipped(response.skippedShipments().stream()
                        .filter(order -> !meanwhile.orders().contains(order.index()))
                        .toList());
    }

    /** Each keeps its vehicle if it fits there, and otherwise gets its best place. Goods on board have no other. */
    private Draft placingTheRest(Draft merged) {
        Draft draft = merged;
        try (Placer placer = new Placer(draft.allowance())) {
            for (int order : notAsSolved.stream()
                    .sorted(Placer.byPriority(draft.request()))
                    .toList()) {
                if (isOpen(order) && !meanwhile.takenOff().contains(order)) {
                    draft = placing(order, draft, placer);
                }
            }
        }
        return draft;
    }

    /** Placing an order times its route afresh, with no knowledge of the answer's legs. */
    @SuppressWarnings("ReferenceEquality")
    private Draft withSolversLegs(Draft placed, Draft answered) {
        Draft draft = placed;
        for (Route answer : answers.values()) {
            int vehicle = answer.vehicleIndex();
            Route route = placed.routeOf(vehicle);
            if (route.isUsed()
                    && route != answered.routeOf(vehicle)
                    && !answer.transitions().isEmpty()
                    && !meanwhile.vehicles().contains(vehicle)) {
                draft = draft.with(draft.routeFor(
                        vehicle,
                        route.visits(),
                        solversLegs(vehicle, answer, route.visits()),
                        answer.vehicleStartTime()));
            }
        }
        return draft;
    }

    private Draft placing(int order, Draft draft, Placer placer) {
        Integer carrier = commitments.carrierOf(order);
        if (carrier != null) {
            return commitments.canDrive(carrier) ? placer.onVehicle(draft, order, carrier) : draft;
        }
        return start.routeWith(order)
                .flatMap(route -> placer.atBest(draft, order, route.vehicleIndex()))
                .or(() -> placer.atBest(draft, order, null))
                .orElse(draft);
    }

    private boolean isOpen(int order) {
        return RemainingShipments.isOpen(order, start.request(), start.day(), commitments);
    }

    private Draft withRouteOf(int vehicle, Draft draft) {
        Route current = start.routeOf(vehicle);
        if (start.day().hasEnded(vehicle)) {
            return draft;
        }
        Route answer = answers.getOrDefault(vehicle, current.unused());
        List<Visit> served = start.day().servedBy(vehicle);
        List<Visit> visits = new ArrayList<>(served);
        if (!start.request().vehicles().get(vehicle).ignore()) {
            answer.visits().stream()
                    .filter(this::isStillWanted)
                    .map(this::withOwnFields)
                    .forEach(visits::add);
        }

        List<@Nullable Leg> legs =
                solversLegs(vehicle, meanwhile.vehicles().contains(vehicle) ? current.unused() : answer, visits);
        return isUnchanged(current, visits, legs)
                ? draft
                : draft.with(draft.routeFor(vehicle, visits, legs, answer.vehicleStartTime()));
    }

    private boolean isStillWanted(Visit visit) {
        int order = visit.shipmentIndex();
        return !meanwhile.orders().contains(order)
                && !notAsSolved.contains(order)
                && isOpen(order)
                && !commitments.isSettled(VisitKey.of(visit));
    }

    private Visit withOwnFields(Visit answered) {
        return start.visitsOf(answered.shipmentIndex()).stream()
                .filter(visit -> Stop.of(visit).equals(Stop.of(answered)))
                .findFirst()
                .orElseGet(() -> start.maker().visit(Stop.of(answered), answered.extras()));
    }

    /** The leg to each visit and to the end, wherever the solver drove just that one. */
    private List<@Nullable Leg> solversLegs(int vehicle, Route answer, List<Visit> visits) {
        Map<List<Optional<Stop>>, Leg> driven = new HashMap<>();
        Optional<Stop> from = start.day().servedBy(vehicle).stream()
                .filter(visit -> !requireNonNull(visit.startTime()).isAfter(asked))
                .reduce((earlier, later) -> later)
                .map(Stop::of);
        for (int i = 0; i < answer.transitions().size(); i++) {
            Optional<Stop> to = stopAt(answer.visits(), i);
            if (Stream.of(from, to)
                            .flatMap(Optional::stream)
                            .noneMatch(stop -> meanwhile.orders().contains(stop.shipmentIndex()))
                    && !isOwnEstimate(vehicle, from, to)) {
                driven.put(List.of(from, to), Leg.of(answer.transitions().get(i)));
            }
            from = to;
        }
        return IntStream.rangeClosed(0, visits.size())
                .<@Nullable Leg>mapToObj(i -> driven.get(List.of(stopAt(visits, i - 1), stopAt(visits, i))))
                .toList();
    }

    /** Whether the solver only repeats what its matrices were {@linkplain MatrixGrowth filled up} with. */
    private boolean isOwnEstimate(int vehicleIndex, Optional<Stop> from, Optional<Stop> to) {
        Request request = start.request();
        if (request.travel().matrices().isEmpty()) {
            return false;
        }
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        Points points = start.maker().points();
        RequestedTravel requested = new RequestedTravel(request, vehicle);
        boolean isOffMatrix = requested.between(
                        from.map(points::of).orElseGet(() -> points.of(vehicle.start())),
                        to.map(points::of).orElseGet(() -> points.of(vehicle.end())))
                == null;
        // VROOM asks its router for the distances and the profiles that it isn't given.
        return solver == Source.GOOGLE
                ? isOffMatrix || requested.lacksMeters()
                : isOffMatrix
                        && (requested.hasMatrix() || vehicle.profile().name().isEmpty());
    }

    private static Optional<Stop> stopAt(List<Visit> visits, int index) {
        return index < 0 || index >= visits.size() ? Optional.empty() : Optional.of(Stop.of(visits.get(index)));
    }

    /** A vehicle that is to do just what it was to do keeps its route, unless that begins too soon by now. */
    private boolean isUnchanged(Route current, List<Visit> visits, List<@Nullable Leg> legs) {
        if (!current.isUsed()) {
            return visits.isEmpty();
        }
        return current.visits().stream()
                        .map(Stop::of)
                        .toList()
                        .equals(visits.stream().map(Stop::of).toList())
                && (start.day().of(current.vehicleIndex()) != null
                        || !current.start().isBefore(asked))
                && IntStream.range(0, legs.size())
                        .allMatch(i -> legs.get(i) == null
                                || Leg.usual(current, i)
                                        .withoutToken()
                                        .equals(requireNonNull(legs.get(i)).withoutToken()));
    }

    /** An order that no route completes is skipped, unless its driver's report accounts for it. */
    private Draft withSkipped(Draft draft, Plan response) {
        Map<Integer, SkippedShipment> skipped = new TreeMap<>();
        List<Shipment> shipments = draft.request().shipments();
        IntStream.range(0, shipments.size())
                .filter(i -> !shipments.get(i).ignore())
                .forEach(i ->
                        skipped.put(i, new SkippedShipment(i, shipments.get(i).label(), List.of(), Extras.NONE)));
        Stream.concat(
                        start.skipped().stream(),
                        response.skippedShipments().stream()
                                .filter(order -> !meanwhile.orders().contains(order.index())))
                .forEach(order -> skipped.replace(order.index(), order));
        draft.plan().routes().forEach(route -> skipped.keySet().removeAll(draft.completedBy(route)));
        skipped.keySet().removeIf(order -> {
            Integer carrier = commitments.carrierOf(order);
            return !start.skips(order)
                    && (commitments.isClosed(order)
                            || (carrier != null && start.day().hasEnded(carrier))
                            || start.day().carriedTo(order) != null
                            || start.day()
                                    .routeWith(order)
                                    .filter(route -> start.day().hasEnded(route.vehicleIndex()))
                                    .isPresent());
        });
        return draft.withSkipped(List.copyOf(skipped.values()));
    }
}
