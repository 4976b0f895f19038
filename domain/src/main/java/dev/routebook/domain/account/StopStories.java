package dev.routebook.domain.account;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Trace;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows each of a route's stops through the plan's edits and the steps of its day. */
final class StopStories {
    private final PaperPlan plan;
    private final Route paper;
    private final Forecast forecast;
    private final Request request;
    private final List<Replay.Outcome> steps;

    /** @param steps one for each of {@link RouteAccount#STEPS} */
    StopStories(PaperPlan plan, Route paper, Forecast forecast, List<Replay.Outcome> steps) {
        this.plan = plan;
        this.paper = paper;
        this.forecast = forecast;
        this.request = requireNonNull(forecast.request());
        this.steps = steps;
    }

    List<MissedWindow> missedWindows() {
        List<MissedWindow> missed = new ArrayList<>();
        for (int position = 0; position < paper.visits().size(); position++) {
            Visit visit = paper.visits().get(position);
            Instant time = realTime(position);
            if (time != null && StopTime.of(null, visit, time, request).isLate()) {
                VisitKey key = VisitKey.of(visit);
                missed.add(MissedWindow.of(
                        key, LabelRule.shipment(visit, request), forecast.stateOf(key), timesOf(position)));
            }
        }
        return missed;
    }

    /**
     * @param trace {@code null} if the vehicle never left
     * @param penalties by the last stop of each unfinished order
     */
    List<StopAccount> all(@Nullable Trace trace, Ways.OfVehicle ways, Map<VisitKey, Double> penalties) {
        List<Trace.Call> calls = trace == null ? List.of() : trace.calls();
        Stopwatch stopwatch = trace == null ? null : new Stopwatch(trace, request, ways);
        Map<VisitKey, Integer> made = new HashMap<>();
        IntStream.range(0, calls.size())
                .filter(i -> calls.get(i).isVisit())
                .forEach(i -> made.put(calls.get(i).key(), i));
        List<StopAccount> stops = new ArrayList<>();
        for (int position = 0; position < paper.visits().size(); position++) {
            Visit visit = paper.visits().get(position);
            VisitKey key = VisitKey.of(visit);
            Integer call = made.get(key);
            // A leg is set against the plan for the way that was really driven.
            Stop from = call == null
                    ? Ways.stopAt(paper, position - 1)
                    : requireNonNull(trace).stopAt(call - 1);
            Ways.Way way = ways.between(from, Stop.of(visit));
            List<StopTime> times = timesOf(position);
            stops.add(new StopAccount(
                    key,
                    LabelRule.shipment(visit, request),
                    forecast.stateOf(key),
                    times.get(0).start(),
                    realTime(position),
                    realTime(position) == null ? Collections.emptySortedMap() : shiftsOf(times),
                    new StopAccount.Span(
                            paper.visitSpan(position),
                            call == null ? null : requireNonNull(stopwatch).visit(call)),
                    new StopAccount.Span(
                            Duration.ofSeconds(way.leg().seconds() + way.delay()),
                            call == null ? null : requireNonNull(stopwatch).leg(call)),
                    penalties.getOrDefault(key, 0.0)));
        }
        return stops;
    }

    private @Nullable Instant realTime(int position) {
        return steps.get(steps.size() - 1).starts().get(position);
    }

    private List<StopTime> timesOf(int position) {
        Visit visit = paper.visits().get(position);
        List<StopTime> times = new ArrayList<>(plan.timesOf(VisitKey.of(visit)));
        if (times.isEmpty()) {
            times.add(StopTime.of(null, visit, paper.visitStart(position), request));
        }
        for (int step = 0; step < steps.size(); step++) {
            Instant start = steps.get(step).starts().get(position);
            if (start != null) {
                times.add(StopTime.of(Effect.of(RouteAccount.STEPS.get(step)), visit, start, request));
            }
        }
        return times;
    }

    private static SortedMap<Effect, Duration> shiftsOf(List<StopTime> times) {
        SortedMap<Effect, Duration> shifts = new TreeMap<>();
        for (int i = 1; i < times.size(); i++) {
            shifts.merge(
                    requireNonNull(times.get(i).effect()),
                    Spans.between(times.get(i - 1).start(), times.get(i).start()),
                    Duration::plus);
        }
        shifts.values().removeIf(Duration::isZero);
        return shifts;
    }
}
