package dev.routebook.domain.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.forecast.Trace;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.Projection;
import dev.routebook.domain.scheduler.RouteAssembly;
import dev.routebook.domain.scheduler.Scheduler;
import dev.routebook.domain.scheduler.Timetable;
import dev.routebook.domain.travel.Leg;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Drives a route on paper again and again, each time with one more kind of thing as it really was. Each of those
 * methods says whether it has changed anything.
 */
final class Replay {

    /** @param starts of the paper route's visits, by position. One that isn't made has none */
    record Outcome(Route route, List<@Nullable Instant> starts) {}

    /** A place where the vehicle stands, or its end. */
    private static final class Halt {
        final @Nullable Stop stop;

        /** On the paper route; negative for a call that is no visit, and for the end. */
        final int position;

        /** Without its setup. */
        Duration length = Duration.ZERO;

        @Nullable
        HardWindows windows;

        Instant notBefore = Instant.MIN;

        @Nullable
        Duration measuredLength;

        @Nullable
        Long measuredTravel;

        boolean keepsGoods;

        Halt(@Nullable Stop stop, int position) {
            this.stop = stop;
            this.position = position;
        }
    }

    /** A break, which stays on the leg to that halt however late the vehicle is. */
    private record Rest(int number, Halt before, Duration length, Instant notBefore) {
        Rest movedTo(Halt other) {
            return new Rest(number, other, length, notBefore);
        }
    }

    private final Route paper;
    private final Forecast forecast;
    private final Route real;
    private final Trace trace;
    private final Request request;
    private final Stopwatch stopwatch;
    private final Ways.OfVehicle ways;
    private final Allowance allowance;
    private final Halt end = new Halt(null, -1);
    private final List<Halt> planned = new ArrayList<>();

    /** One for each of the trace's calls, and then the end. */
    private final List<Halt> called = new ArrayList<>();

    /** The scheduler places these, as it does in the forecast. */
    private final List<BreakRule.BreakRequest> breaksToCome = new ArrayList<>();

    private Instant start;
    private List<Halt> halts;
    private List<Rest> rests = new ArrayList<>();

    /** Both the route on paper and the forecast's are used. */
    Replay(Route paper, Forecast forecast, Trace trace, Ways.OfVehicle ways, Allowance allowance) {
        this.paper = paper;
        this.forecast = forecast;
        this.real = forecast.route();
        this.trace = trace;
        this.request = requireNonNull(forecast.request());
        this.stopwatch = new Stopwatch(trace, request, ways);
        this.ways = ways;
        this.allowance = allowance;
        this.start = paper.start().truncatedTo(ChronoUnit.SECONDS);
        IntStream.range(0, paper.visits().size()).forEach(i -> planned.add(plannedHalt(i)));
        planned.add(waiting(
                end,
                request.vehicleOf(paper).end().timeWindows(),
                paper.visits().size()));
        halts = planned;
        Map<VisitKey, Integer> positions = VisitKey.positionsIn(paper);
        trace.calls().forEach(call -> called.add(haltFor(call, call.isVisit() ? positions.get(call.key()) : null)));
        called.add(end);
        releasedBy(real.end(), end);
        IntStream.range(0, called.size()).forEach(this::keepWholeWait);
        planBreaks();
    }

    /** A start that is only inferred says nothing. That of a vehicle which has yet to leave is the forecast's. */
    boolean leave() {
        boolean isKnown = trace.departureFor(0) != null || forecast.state() == RouteState.NOT_STARTED;
        Instant before = start;
        start = isKnown ? real.start().truncatedTo(ChronoUnit.SECONDS) : start;
        return !start.equals(before);
    }

    boolean dropUnserved() {
        Set<Halt> made = new HashSet<>(called);
        boolean hasFailures = false;
        for (Halt halt : planned) {
            halt.keepsGoods = halt.position >= 0
                    && forecast.stateOf(VisitKey.of(paper.visits().get(halt.position))) == StopState.FAILED;
            hasFailures |= halt.keepsGoods;
        }
        halts = planned.stream().filter(made::contains).toList();
        rests = rests.stream()
                .filter(rest -> made.contains(rest.before)
                        || rest.number < real.breaks().size())
                .map(rest -> rest.movedTo(planned.subList(planned.indexOf(rest.before), planned.size()).stream()
                        .filter(made::contains)
                        .findFirst()
                        .orElseThrow()))
                .toList();
        return hasFailures || halts.size() < planned.size();
    }

    boolean reorder() {
        if (halts.equals(called)) {
            return false;
        }
        halts = called;
        rests = rests.stream()
                .map(rest -> rest.number < real.breaks().size()
                        ? rest.movedTo(haltAfter(real.breaks().get(rest.number)))
                        : rest)
                .toList();
        return true;
    }

    boolean timeVisits() {
        boolean isChanged = false;
        for (int i = 0; i < trace.calls().size(); i++) {
            Halt halt = called.get(i);
            Duration measured = stopwatch.visit(i);
            if (measured != null && !measured.equals(lengthOf(halt, stopBefore(i)))) {
                halt.measuredLength = measured;
                isChanged = true;
            }
        }
        return isChanged;
    }

    boolean timeTravel() {
        boolean isChanged = false;
        for (int i = 0; i < called.size(); i++) {
            Duration measured = stopwatch.leg(i);
            Ways.Way way = ways.between(stopBefore(i), called.get(i).stop);
            if (measured != null && measured.toSeconds() != travelTo(called.get(i), way)) {
                called.get(i).measuredTravel = measured.toSeconds();
                isChanged = true;
            }
        }
        return isChanged;
    }

    boolean timeBreaks() {
        List<Rest> before = rests;
        rests = IntStream.range(0, Math.min(real.breaks().size(), pastBreaks()))
                .mapToObj(this::takenRest)
                .filter(rest -> Spans.isPositive(rest.length))
                .toList();
        return !rests.equals(before);
    }

    Outcome outcome() {
        allowance.proceed();
        Map<Halt, List<Rest>> restsBefore = rests.stream().collect(Collectors.groupingBy(Rest::before));
        List<Projection.Due> events = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        Stop from = null;
        for (Halt halt : halts) {
            Ways.Way way = ways.between(from, halt.stop);
            long whole = travelTo(halt, way);
            long delay = Math.min(way.delay(), whole);
            long travel = whole - delay;
            for (Rest rest : restsBefore.getOrDefault(halt, List.of())) {
                events.add(new Projection.Due(null, rest.notBefore, rest.length));
                gaps.add(Gap.of(travel, 0));
                travel = 0;
            }
            events.add(new Projection.Due(halt.windows, halt.notBefore, lengthOf(halt, from)));
            gaps.add(Gap.of(travel, delay));
            from = halt.stop;
        }
        Scheduler.requireWithinReach(events.size(), breaksToCome, request.nameOfVehicle(paper.vehicleIndex()));
        Elapsed left = new Elapsed(start, start, List.of(), List.of(), start, Map.of());
        return assembled(Projection.of(left, events, gaps, breaksToCome, allowance), restsBefore);
    }

    /** As in a forecast, a leg keeps its planned travel unless there wasn't the time, and leads past any other call. */
    private Outcome assembled(Timetable timed, Map<Halt, List<Rest>> restsBefore) {
        Iterator<Timetable.Slot> slots = timed.visits().iterator();
        List<Timetable.Slot> visitSlots = new ArrayList<>();
        List<Timetable.Slot> breakSlots = new ArrayList<>(timed.breaks());
        List<@Nullable Instant> starts =
                new ArrayList<>(Collections.nCopies(paper.visits().size(), null));
        List<Visit> visits = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        List<Loads> loads = new ArrayList<>(List.of(paper.transitions().get(0).vehicleLoads()));
        Stop from = null;
        Leg leg = Leg.NONE;
        for (Halt halt : halts) {
            restsBefore.getOrDefault(halt, List.of()).forEach(rest -> breakSlots.add(slots.next()));
            Ways.Way way = ways.between(from, halt.stop);
            leg = leg.followedBy(way.leg());
            from = halt.stop;
            Timetable.Slot slot = from == null ? null : slots.next();
            if (halt.position >= 0 || slot == null) {
                legs.add(leg);
                gaps.add(Gap.of(leg.seconds(), way.delay()));
                leg = Leg.NONE;
            }
            if (halt.position >= 0) {
                visits.add(paper.visits().get(halt.position));
                visitSlots.add(requireNonNull(slot));
                starts.set(halt.position, slot.start());
                loads.add(after(halt, loads.get(loads.size() - 1)));
            }
        }
        Timetable times = new Timetable(start, visitSlots, breakSlots, timed.end());
        Route route = new Route(
                paper.vehicleIndex(),
                "",
                start,
                timed.end(),
                RouteAssembly.visits(
                        visits, visits.stream().map(Visit::loadDemands).toList(), times),
                RouteAssembly.transitions(legs, gaps, loads, times),
                RouteAssembly.breaks(times),
                false,
                null,
                null,
                Costs.NONE,
                0,
                Extras.NONE,
                0,
                List.of(),
                StopMarks.NONE);
        return new Outcome(route, starts);
    }

    private Loads after(Halt halt, Loads aboard) {
        try {
            return halt.keepsGoods
                    ? aboard
                    : aboard.plus(paper.transitions().get(halt.position + 1).vehicleLoads())
                            .minus(paper.transitions().get(halt.position).vehicleLoads());
        } catch (ArithmeticException overflow) {
            return aboard;
        }
    }

    private static long travelTo(Halt halt, Ways.Way way) {
        return requireNonNullElse(halt.measuredTravel, way.leg().seconds() + way.delay());
    }

    private Duration lengthOf(Halt halt, @Nullable Stop from) {
        if (halt.measuredLength != null) {
            return halt.measuredLength;
        }
        return halt.position < 0 ? halt.length : halt.length.plus(ways.setupAt(from, requireNonNull(halt.stop)));
    }

    private @Nullable Stop stopBefore(int call) {
        return call == 0 ? null : called.get(call - 1).stop;
    }

    private Halt plannedHalt(int position) {
        Stop stop = Stop.of(paper.visits().get(position));
        Halt halt = new Halt(stop, position);
        halt.length = Spans.max(
                Duration.ZERO, paper.visitSpan(position).minus(ways.setupAt(Ways.stopAt(paper, position - 1), stop)));
        return waiting(halt, stop.askedBy(request).timeWindows(), position);
    }

    /** A wait that the solver chose is kept, and absorbs lateness like one for a window. */
    private Halt waiting(Halt halt, List<TimeWindow> windows, int position) {
        halt.windows = request.hardWindows(windows);
        halt.notBefore = paper.shortfall(position).isNegative() ? paper.transitionEnd(position) : Instant.MIN;
        return halt;
    }

    /** A driver who took just the leg's planned time, wait and all, wasn't slow on it. That wait has absorbed nothing. */
    private void keepWholeWait(int call) {
        Halt halt = called.get(call);
        int position = halt.stop == null ? paper.visits().size() : halt.position;
        Duration measured = trace.leg(call);
        if (position >= 0
                && Objects.equals(stopBefore(call), Ways.stopAt(paper, position - 1))
                && paper.shortfall(position).isNegative()
                && paper.transitionSpan(position)
                        .minus(paper.transitions().get(position).breakTime())
                        .equals(measured)) {
            halt.measuredTravel = requireNonNull(measured).toSeconds();
        }
    }

    /** An attempt that came to nothing is part of the sequence, with all the time that it took. */
    private Halt haltFor(Trace.Call call, @Nullable Integer position) {
        if (position == null) {
            Halt attempt = new Halt(call.stop(), -1);
            attempt.length = Spans.between(call.start(), call.end());
            return attempt;
        }
        releasedBy(call.start(), planned.get(position));
        return planned.get(position);
    }

    /** No cause may be charged with a wait that the driver didn't keep. */
    private static void releasedBy(Instant time, Halt halt) {
        halt.notBefore = Spans.min(halt.notBefore, time);
        if (halt.windows != null && halt.windows.nextOpen(time).isAfter(time)) {
            halt.windows = null;
        }
    }

    private void planBreaks() {
        for (int number = 0; number < paper.breaks().size(); number++) {
            Break rest = paper.breaks().get(number);
            if (number >= pastBreaks()) {
                BreakRule.BreakRequest asked = askedOf(number);
                breaksToCome.add(new BreakRule.BreakRequest(
                        requireNonNullElse(asked.earliestStartTime(), rest.start()),
                        requireNonNullElse(asked.latestStartTime(), rest.start()),
                        rest.length(),
                        asked.otherWindows(),
                        asked.maxLoad(),
                        asked.isOnDuty()));
            } else if (Spans.isPositive(onDuty(paper, rest))) {
                int next = (int) paper.visits().stream()
                        .filter(visit -> requireNonNull(visit.startTime()).isBefore(rest.end()))
                        .count();
                rests.add(restOf(paper, number, planned.get(next)));
            }
        }
    }

    /** On a route that has closed, none is to come. */
    private int pastBreaks() {
        return forecast.ending() != null
                ? Integer.MAX_VALUE
                : forecast.elapsed().breaks().size();
    }

    /** One that is only inferred is as long as planned, wherever it is taken to have been. */
    private Rest takenRest(int number) {
        Break taken = real.breaks().get(number);
        return restOf(
                trace.isReported(taken) || number >= paper.breaks().size() ? real : paper, number, haltAfter(taken));
    }

    private Rest restOf(Route route, int number, Halt before) {
        Instant opens = requireNonNullElse(askedOf(number).earliestStartTime(), Instant.MIN);
        Instant notBefore = Stream.of(paper, real)
                .filter(it -> number < it.breaks().size())
                .map(it -> it.breaks().get(number).start())
                .reduce(opens, Spans::min);
        return new Rest(number, before, onDuty(route, route.breaks().get(number)), notBefore);
    }

    private BreakRule.BreakRequest askedOf(int number) {
        List<BreakRule.BreakRequest> asked =
                request.vehicleOf(paper).breakRule().breakRequests();
        return asked.size() == paper.breaks().size() && number < asked.size()
                ? asked.get(number)
                : BreakRule.BreakRequest.of(null, null, Duration.ZERO);
    }

    private Halt haltAfter(Break rest) {
        return called.get((int) trace.calls().stream()
                .filter(call -> call.start().isBefore(rest.end()))
                .count());
    }

    private static Duration onDuty(Route route, Break rest) {
        return new BreakTime(List.of(rest)).within(route.start(), route.end());
    }
}
