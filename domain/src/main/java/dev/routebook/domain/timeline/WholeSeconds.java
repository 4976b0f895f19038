package dev.routebook.domain.timeline;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Stated;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a checked plan's times to whole seconds, the only ones that the solver takes. Cutting every moment the same way
 * keeps events in order and inside their windows, and leaves a length of whole seconds as it is. Routes without a
 * fraction aren't touched.
 */
public final class WholeSeconds {
    private WholeSeconds() {}

    /** @param request prices the routes that change */
    public static Plan of(Plan plan, @Nullable Request request) {
        if (plan.routes().stream().noneMatch(WholeSeconds::hasFraction) && !hasFraction(plan.metrics())) {
            return plan;
        }
        Recompute recompute = new Recompute(request);
        return recompute.statedTotals(plan.withRoutes(plan.routes().stream()
                .map(route -> hasFraction(route) ? recompute.route(cut(route)) : route)
                .toList()));
    }

    private static Route cut(Route route) {
        List<Break> breaks = route.breaks().stream().map(WholeSeconds::cut).toList();
        List<Transition> transitions = route.transitions();
        if (route.isTimed()) {
            BreakTime rests = new BreakTime(breaks);
            transitions = IntStream.range(0, transitions.size())
                    .mapToObj(i -> cut(route, i, rests))
                    .toList();
        }
        return new Route(
                route.vehicleIndex(),
                route.vehicleLabel(),
                cutIfStated(route.vehicleStartTime()),
                cutIfStated(route.vehicleEndTime()),
                route.visits().stream().map(WholeSeconds::cut).toList(),
                transitions,
                breaks,
                route.hasTrafficInfeasibilities(),
                route.routePolyline(),
                route.metrics(),
                route.routeCosts(),
                route.routeTotalCost(),
                route.extras(),
                route.reportedLegs(),
                route.savedDelays(),
                route.stopMarks());
    }

    private static Visit cut(Visit visit) {
        return visit.startTime() == null ? visit : visit.retimed(cut(visit.startTime()), cutIfStated(visit.detour()));
    }

    private static Break cut(Break rest) {
        if (rest.startTime() == null) {
            return new Break(null, cutIfStated(rest.duration()), rest.extras());
        }
        Duration length = Spans.between(cut(rest.start()), cut(rest.end()));
        return new Break(cut(rest.start()), Stated.corrected(rest.duration(), length), rest.extras());
    }

    /** The wait, the breaks and the total are left for recompute, except where the route is flagged. */
    private static Transition cut(Route route, int index, BreakTime rests) {
        Transition stated = route.transitions().get(index);
        Instant start = cut(route.transitionStart(index));
        Instant end = cut(route.transitionEnd(index));
        Duration delay = Spans.between(cut(route.transitionEnd(index).minus(stated.delay())), end);
        Duration travel = Duration.ofSeconds(Spans.ceiling(stated.travel()));
        if (!route.hasTrafficInfeasibilities()) {
            travel = Spans.min(travel, Spans.between(start, end).minus(delay).minus(rests.within(start, end)));
        }
        return new Transition(
                start,
                Stated.corrected(stated.travelDuration(), travel),
                stated.travelDistanceMeters(),
                stated.trafficInfoUnavailable(),
                Stated.corrected(stated.delayDuration(), delay),
                cutIfStated(stated.breakDuration()),
                cutIfStated(stated.waitDuration()),
                stated.totalDuration(),
                stated.routePolyline(),
                stated.routeToken(),
                stated.vehicleLoads(),
                stated.extras(),
                stated.estimate());
    }

    private static Instant cut(Instant time) {
        return Instant.ofEpochSecond(time.getEpochSecond());
    }

    private static Duration cut(Duration length) {
        return Duration.ofSeconds(length.toSeconds());
    }

    private static @Nullable Instant cutIfStated(@Nullable Instant time) {
        return time == null ? null : cut(time);
    }

    private static @Nullable Duration cutIfStated(@Nullable Duration length) {
        return length == null ? null : cut(length);
    }

    private static boolean hasFraction(Route route) {
        return anyFraction(route.vehicleStartTime(), route.vehicleEndTime())
                || hasFraction(route.metrics())
                || route.visits().stream().anyMatch(visit -> anyFraction(visit.startTime(), visit.detour()))
                || route.breaks().stream().anyMatch(rest -> anyFraction(rest.startTime(), rest.duration()))
                || route.transitions().stream()
                        .anyMatch(leg -> anyFraction(
                                leg.startTime(),
                                leg.travelDuration(),
                                leg.delayDuration(),
                                leg.breakDuration(),
                                leg.waitDuration()));
    }

    private static boolean hasFraction(@Nullable StatedTotals totals) {
        return totals != null
                && (anyFraction(totals.earliestVehicleStartTime(), totals.latestVehicleEndTime())
                        || hasFraction(totals.aggregatedRouteMetrics()));
    }

    private static boolean hasFraction(@Nullable StatedMetrics metrics) {
        return metrics != null
                && anyFraction(
                        metrics.travelDuration(),
                        metrics.waitDuration(),
                        metrics.delayDuration(),
                        metrics.breakDuration(),
                        metrics.visitDuration(),
                        metrics.totalDuration());
    }

    private static boolean anyFraction(@Nullable Object... timesAndDurations) {
        for (Object value : timesAndDurations) {
            if ((value instanceof Instant time && !time.equals(cut(time)))
                    || (value instanceof Duration length && !length.equals(cut(length)))) {
                return true;
            }
        }
        return false;
    }
}
