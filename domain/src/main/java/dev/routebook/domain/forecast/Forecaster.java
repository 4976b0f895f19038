package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.TransitionDelays;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.OwnFields;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Detours;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.RouteAssembly;
import dev.routebook.domain.scheduler.Timetable;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Travel;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Forecasts the routes of one plan, or a lone route. What it needs of the request is prepared once, and only if needed. */
public final class Forecaster {

    /** The forecast's own visit, and what is noted of the stop on the way. */
    private static final int BYTES_PER_STOP = Allowance.BYTES_PER_VISIT + 500;

    private final @Nullable Request request;
    private final Estimator estimator;
    private final Allowance allowance;
    private final Recompute recompute;
    private final Costing costing;
    private @Nullable Travel travel;
    private @Nullable TransitionDelays delays;

    public Forecaster(@Nullable Request request, Estimator estimator, Allowance allowance) {
        this.allowance = allowance;
        this.request = request;
        this.estimator = estimator;
        this.costing = new Costing(request);
        this.recompute = new Recompute(request, costing);
    }

    /** The route of a plan that isn't followed: it is as planned, whatever the time. */
    public Forecast unfollowed(Route planned, Instant at) {
        return forecast(planned, List.of(), at, false);
    }

    /**
     * Takes the forecast's memory from the allowance.
     *
     * @param planned a checked route of a plan that is followed, and of the request if there is one
     * @param reports those that stand, in the order in which they came
     * @param at nothing open is expected before then
     * @throws Unschedulable if the day would run past the year 9999
     */
    public Forecast forecast(Route planned, List<DriverReport> reports, Instant at) {
        return forecast(planned, reports, at, true);
    }

    public @Nullable Request request() {
        return request;
    }

    /** For the same plan after its request has been amended. */
    public Forecaster under(Request amended) {
        return new Forecaster(amended, estimator, allowance);
    }

    private Forecast forecast(Route planned, List<DriverReport> reports, Instant at, boolean isFollowed) {
        allowance.take((long) BYTES_PER_STOP * (planned.visits().size() + 1));
        Instant now = Spans.ceiling(at);
        Itinerary plan = new Itinerary(planned, request, this);
        Facts facts = new Facts(reports, planned, request);
        Notes conflicts = new Notes(Findings.MAX_LISTED);
        Past past = new Past(plan, planned.isUsed() ? facts : new Facts(List.of(), planned, request), conflicts);
        Elapsed elapsed = past.hasBegun() ? past.elapsed(now) : Elapsed.nothingUntil(now);
        boolean isTimedOut = isFollowed && planned.isUsed() && !at.isBefore(facts.closeTime());
        Ending ending = facts.end() != null ? Ending.REPORT : isTimedOut ? Ending.TIMEOUT : null;
        Route route;
        if (ending == Ending.TIMEOUT && !past.hasBegun()) {
            route = planned.unused();
        } else if (!isFollowed || !planned.isUsed() || OnPlan.holds(plan, facts, past, at)) {
            route = costing.corrected(planned, Metrics.of(planned));
        } else {
            route = OwnFields.of(planned).onto(derived(plan, facts, past, elapsed, ending));
        }
        return new Forecast(plan, facts, past, elapsed, route, conflicts.toFindings(), ending, isFollowed);
    }

    Travel travel() {
        travel = travel != null ? travel : new Travel(requireNonNull(request), estimator);
        return travel;
    }

    TransitionDelays delays() {
        delays = delays != null
                ? delays
                : new TransitionDelays(requireNonNull(request).transitionAttributes());
        return delays;
    }

    private Route derived(Itinerary plan, Facts facts, Past past, Elapsed elapsed, @Nullable Ending ending) {
        Route planned = plan.route;
        Ahead ahead = new Ahead(plan, facts, past, ending != null);
        Timetable times = ending == null
                ? ahead.after(past.hasBegun() ? elapsed : leaving(plan, elapsed.now()), allowance)
                : new Timetable(
                        requireNonNull(elapsed.start()),
                        elapsed.visits(),
                        elapsed.breaks(),
                        ending == Ending.REPORT ? elapsed.free() : home(plan, past, elapsed));
        List<Integer> order =
                Stream.concat(past.served.stream(), ahead.open.stream()).toList();
        List<List<Integer>> detours = past.detours();
        List<Itinerary.Way> ways = IntStream.rangeClosed(0, order.size())
                .mapToObj(i -> plan.along(
                        i == 0 ? Itinerary.START : order.get(i - 1),
                        i < detours.size() ? detours.get(i) : List.of(),
                        i < order.size() ? order.get(i) : plan.end))
                .toList();
        ForecastLoads freight = ForecastLoads.along(plan, past, order);
        boolean isSameWay =
                order.equals(IntStream.range(0, plan.end).boxed().toList()) && past.calls.size() == past.served.size();
        boolean isSentHome = past.hasBegun()
                && ahead.open.isEmpty()
                && request != null
                && request.vehicleOf(planned).ignore();
        Route timed = new Route(
                planned.vehicleIndex(),
                planned.vehicleLabel(),
                times.start(),
                times.end(),
                RouteAssembly.visits(order.stream().map(planned.visits()::get).toList(), freight.demands(), times),
                RouteAssembly.transitions(
                        ways.stream().map(Itinerary.Way::leg).toList(),
                        ways.stream().map(Itinerary.Way::gap).toList(),
                        freight.loads(),
                        times),
                RouteAssembly.breaks(times),
                false,
                isSameWay ? planned.routePolyline() : null,
                null,
                Costs.NONE,
                0,
                planned.extras(),
                past.served.size() + (ending != null || isSentHome ? 1 : 0),
                planned.savedDelays(),
                planned.stopMarks().withPlaces(Map.of()));
        return recompute.route(Detours.stated(timed, plan.directTrips()));
    }

    /** A vehicle that has fallen silent is taken to have driven to its end from where it was last heard of. */
    private static Instant home(Itinerary plan, Past past, Elapsed elapsed) {
        Gap way = plan.between(past.last(), plan.end).gap();
        return elapsed.breaks().stream()
                .map(Timetable.Slot::end)
                .reduce(elapsed.free().plusSeconds(way.travel() + way.delay()), Spans::max);
    }

    /** A vehicle that hasn't left is taken to leave as planned, or now. */
    private static Elapsed leaving(Itinerary plan, Instant now) {
        Instant start = Spans.max(now, plan.route.start().truncatedTo(ChronoUnit.SECONDS));
        List<Timetable.Slot> before = new TakenBreaks(plan, List.of()).along(List.of(), start, null);
        return new Elapsed(now, start, List.of(), before, start, Map.of());
    }
}
