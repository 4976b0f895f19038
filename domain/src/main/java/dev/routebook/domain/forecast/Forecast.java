package dev.routebook.domain.forecast;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One route's day as it is known at some time: what has happened, and an ordinary route that goes on from there. */
public final class Forecast {

    /** A vehicle that should have left this long ago, and has reported nothing, is overdue. */
    private static final Duration GRACE = Duration.ofMinutes(15);

    private final Itinerary plan;
    private final Facts facts;
    private final Map<VisitKey, StopState> states = new HashMap<>();
    private final Elapsed elapsed;
    private final Route route;
    private final Findings conflicts;

    private final @Nullable Ending ending;
    private final boolean isFollowed;
    private final List<Integer> lastDetour;
    private final int lastServed;

    Forecast(
            Itinerary plan,
            Facts facts,
            Past past,
            Elapsed elapsed,
            Route route,
            Findings conflicts,
            @Nullable Ending ending,
            boolean isFollowed) {
        this.plan = plan;
        this.facts = facts;
        this.elapsed = elapsed;
        this.route = route;
        this.conflicts = conflicts;
        this.ending = ending;
        this.isFollowed = isFollowed;
        this.lastDetour = past.detours().get(past.served.size());
        this.lastServed = past.lastServed();
        IntStream.range(0, plan.end).forEach(position -> states.put(plan.key(position), past.states[position]));
    }

    /** The served stops and then the open ones. While all goes to plan it is the planned route, at its right cost. It is unused if it closed without a sign of having left. */
    public Route route() {
        return route;
    }

    public Route planned() {
        return plan.route;
    }

    public @Nullable Request request() {
        return plan.request;
    }

    public String vehicleLabel() {
        return LabelRule.vehicle(route, plan.request);
    }

    public Elapsed elapsed() {
        return elapsed;
    }

    /**
     * What the rest of the day is planned from. A driver who expects to be late for the next stop is held up, and can't
     * be sent elsewhere meanwhile.
     */
    public Elapsed outlook() {
        Map<VisitKey, Instant> expected = new HashMap<>();
        open().stream().map(VisitKey::of).forEach(stop -> expected.computeIfAbsent(stop, facts::expected));
        Instant next = open().isEmpty() ? null : expected.get(VisitKey.of(open().get(0)));
        if (next == null) {
            return elapsed.heldUp(elapsed.now(), expected);
        }
        Transition leg = route.transitions().get(served().size());
        Instant leaves = next.minus(leg.travel()).minus(leg.delay()).minus(leg.breakTime());
        return elapsed.heldUp(leaves.truncatedTo(ChronoUnit.SECONDS), expected);
    }

    public RouteState state() {
        return ending != null
                ? RouteState.ENDED
                : elapsed.start() != null ? RouteState.UNDER_WAY : RouteState.NOT_STARTED;
    }

    /** {@code null} until the route has closed. */
    public @Nullable Ending ending() {
        return ending;
    }

    /** Empty once it has left, or its driver has said when to expect it. */
    public Optional<Instant> overdueTime() {
        boolean isSilent =
                isFollowed && planned().isUsed() && state() == RouteState.NOT_STARTED && !facts.expectsAnyStop();
        return isSilent ? Optional.of(planned().start().plus(GRACE)) : Optional.empty();
    }

    public boolean isFollowed() {
        return isFollowed;
    }

    /** {@code null} if it was last at its last served visit, or has called nowhere. */
    public @Nullable Whereabouts whereabouts() {
        if (lastDetour.isEmpty() || plan.request == null) {
            return null;
        }
        Leg driven = plan.between(lastServed, lastDetour.get(0)).leg();
        for (int i = 1; i < lastDetour.size(); i++) {
            driven = driven.followedBy(
                    plan.between(lastDetour.get(i - 1), lastDetour.get(i)).leg());
        }
        return new Whereabouts(plan.stopAt(lastDetour.get(lastDetour.size() - 1)), driven);
    }

    /** Where it last called, if anywhere. */
    public Optional<Stop> lastPlace() {
        int last = lastDetour.isEmpty() ? lastServed : lastDetour.get(lastDetour.size() - 1);
        return last == Itinerary.START ? Optional.empty() : Optional.of(plan.stopAt(last));
    }

    /** The stage of one of the route's orders. */
    public Stage stageOf(ShipmentVisits order) {
        VisitKey last = new VisitKey(order.shipmentIndex(), !order.hasDelivery());
        StopState state = stateOf(last);
        if (state == StopState.SUCCEEDED) {
            return Stage.DONE;
        }
        if (state.isFailure() || stateOf(last.other()).isFailure()) {
            return Stage.FAILED;
        }
        if (state.isServed()) {
            boolean isStillThere = state == StopState.ARRIVED
                    && ending == null
                    && lastDetour.isEmpty()
                    && plan.key(lastServed).equals(last);
            return isStillThere ? Stage.OPEN : Stage.UNCONFIRMED;
        }
        if (ending != null) {
            return ending == Ending.REPORT ? Stage.NOT_ATTEMPTED : Stage.UNCONFIRMED;
        }
        return isFollowed ? Stage.OPEN : Stage.PLANNED;
    }

    /** The stops that it is reported to have served, though they aren't on its route. */
    public Set<VisitKey> disputed() {
        Set<VisitKey> stops = new TreeSet<>(facts.callsForOtherOrders());
        facts.attemptedStops().stream()
                .filter(stop -> !plan.has(stop) && facts.stateOf(stop).isServed())
                .forEach(stops::add);
        return stops;
    }

    /** Its planned stops in their order, with each placeholder where its stop was. */
    public List<VisitKey> plannedOrder() {
        return plan.order.stream().map(plan::key).toList();
    }

    /** A stop that isn't the route's is open. */
    public StopState stateOf(VisitKey stop) {
        return states.getOrDefault(stop, StopState.OPEN);
    }

    public List<Visit> served() {
        return route.visits().subList(0, elapsed.visits().size());
    }

    public List<Visit> open() {
        return route.visits().subList(elapsed.visits().size(), route.visits().size());
    }

    /** The planned visits that won't be made: skipped, cancelled, or still open when the route closed. */
    public List<Visit> unmade() {
        if (route.visits().size() == plan.end) {
            return List.of();
        }
        Set<VisitKey> made = VisitKey.positionsIn(route).keySet();
        return plan.order.stream()
                .map(plan.route.visits()::get)
                .filter(visit -> !made.contains(VisitKey.of(visit)))
                .toList();
    }

    /** The open deliveries whose goods are in the vehicle, by shipment. */
    public Set<Integer> aboard() {
        return IntStream.range(0, elapsed.start() == null ? 0 : plan.end)
                .mapToObj(plan::key)
                .filter(stop -> !stop.isPickup() && stateOf(stop) == StopState.OPEN)
                .filter(stop -> !states.containsKey(stop.other())
                        || stateOf(stop.other()).isServed())
                .map(VisitKey::shipmentIndex)
                .collect(Collectors.toSet());
    }

    /** What the ordinary checks find, and where reports contradict each other. A driver may be quicker than was asked. */
    public Findings findings() {
        // A driver who says when to expect the next stop knows that leg better than the request does.
        boolean knowsNextLeg = open().isEmpty() ? ending != null : facts.expected(VisitKey.of(open().get(0))) != null;
        Findings checked = !route.isUsed() && ending != null
                ? Findings.NONE
                : Checker.audit(
                        route.withReportedLegs(
                                Math.max(route.reportedLegs(), served().size() + (knowsNextLeg ? 1 : 0))),
                        plan.request);
        Notes all = new Notes(Findings.MAX_LISTED, route.visits());
        all.addAll(checked);
        all.addAll(conflicts);
        disputed()
                .forEach(stop -> all.add(
                        Code.REPORT_CONFLICT,
                        Subject.ROUTE.ofShipment(stop.shipmentIndex()),
                        "This vehicle is reported at the %s of shipment %s, which %s. Retract the report that is wrong.",
                        stop.kind(),
                        stop.shipmentIndex(),
                        whyElsewhere(stop)));
        return all.toFindings();
    }

    /** By shipment, as far as a limit on the detour needs them. */
    public Map<Integer, Duration> directTrips() {
        return plan.directTrips();
    }

    Itinerary itinerary() {
        return plan;
    }

    public Facts facts() {
        return facts;
    }

    private String whyElsewhere(VisitKey stop) {
        if (facts.callsForOtherOrders().contains(stop)) {
            return "was an order that the plan no longer has";
        }
        return plan.request != null
                        && plan.request.shipments().get(stop.shipmentIndex()).ignore()
                ? "has been cancelled"
                : "is no longer on its route";
    }
}
