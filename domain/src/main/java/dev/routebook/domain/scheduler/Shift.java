package dev.routebook.domain.scheduler;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.Frozen;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One vehicle's events and breaks, as curves over whole seconds from a moment near its start. */
public final class Shift {
    /** A tolerance with which there is always a timetable. */
    public static final long ANY_LATENESS = Curve.FAR / 4;

    private final Request request;
    private final Vehicle vehicle;
    private final Frozen.Route frozen;
    private final Map<VisitKey, @Nullable Instant> frozenTimes = new HashMap<>();
    private final TimingContext around;
    private final long tolerance;
    private final Score perSecond;
    private final long origin;
    private final double surcharge;

    /** @param tolerance how many seconds an event may start after its last window has closed */
    public Shift(Request request, int vehicleIndex, TimingContext around, long tolerance) {
        this(request, vehicleIndex, around, tolerance, 0);
    }

    /** @param surcharge added to the price of each hour, to make the route shorter */
    Shift(Request request, int vehicleIndex, TimingContext around, long tolerance, double surcharge) {
        this.request = request;
        this.vehicle = request.vehicles().get(vehicleIndex);
        this.frozen = request.frozen().routeOf(vehicleIndex);
        frozen.visits().forEach(visit -> frozenTimes.put(visit.key(), visit.time()));
        this.around = around;
        this.tolerance = tolerance;
        this.surcharge = surcharge;
        double global = around.others() == null ? request.globalDurationCostPerHour() : 0;
        this.perSecond = Score.perHour(vehicle.rates().costPerHour() + global + surcharge)
                .plus(new Score(0, 0, 1, 0), 1);
        this.origin = requireNonNullElse(
                        around.formerStart(),
                        request.hardWindows(vehicle.start().timeWindows())
                                .windows()
                                .get(0)
                                .start())
                .getEpochSecond();
    }

    /**
     * The start, these visits and the end. Those that are past happen when they did.
     *
     * @param gaps the one before each visit
     */
    public List<TimedStop> events(List<Stop> visits, List<Gap> gaps) {
        Elapsed elapsed = around.elapsed();
        List<TimedStop> events = new ArrayList<>(visits.size() + 2);
        if (elapsed == null || elapsed.start() == null) {
            events.add(toCome(start()));
        } else {
            List<Timetable.Slot> past = new ArrayList<>(List.of(new Timetable.Slot(elapsed.start(), elapsed.start())));
            past.addAll(elapsed.visits());
            for (int i = 0; i < past.size(); i++) {
                long from = floor(past.get(i).start());
                Curve then = i == 0 ? Curve.of(from, from).plus(beforeHours()) : Curve.of(from, from);
                events.add(new TimedStop(
                        then, floor(i + 1 < past.size() ? past.get(i).end() : elapsed.free()) - from));
            }
        }
        for (int i = around.served(); i < visits.size(); i++) {
            events.add(visit(visits.get(i)).longerBy(gaps.get(i).setup()));
        }
        events.add(toCome(end()));
        return events;
    }

    private TimedStop start() {
        Score moved = new Score(0, 0, 0, 1);
        Curve score = held(windows(vehicle.start().timeWindows()), frozen.start())
                .plus(beforeHours())
                .plus(Curve.before(0, moved))
                .plus(Curve.after(0, moved));
        return new TimedStop(
                around.others() == null
                        ? score
                        : score.plus(Curve.before(
                                floor(around.others().start()), Score.perHour(request.globalDurationCostPerHour()))),
                0);
    }

    /** Without a setup. */
    public TimedStop visit(Stop stop) {
        VisitRequest asked = stop.askedBy(request);
        TimedStop event = new TimedStop(
                held(
                        windows(asked.timeWindows()),
                        frozenTimes.get(new VisitKey(stop.shipmentIndex(), stop.isPickup()))),
                seconds(vehicle.timeFor(asked)));
        return around.elapsed() == null
                ? event
                : event.notBefore(
                        floor(around.elapsed().earliest(new VisitKey(stop.shipmentIndex(), stop.isPickup()))));
    }

    private TimedStop end() {
        Curve score = held(windows(vehicle.end().timeWindows()), frozen.end()).plus(Curve.rising(perSecond));
        return new TimedStop(
                around.others() == null
                        ? score
                        : score.plus(Curve.after(
                                floor(around.others().end()), Score.perHour(request.globalDurationCostPerHour()))),
                0);
    }

    public Sweep sweep() {
        return new Sweep(rests());
    }

    /** Those that are still to take. During the day none is put off to make up time, as in the forecast. */
    List<DueBreak> rests() {
        Elapsed elapsed = around.elapsed();
        List<BreakRule.BreakRequest> asked = vehicle.breakRule().breakRequests();
        if (elapsed != null && elapsed.start() != null) {
            return DueBreak.from(
                    floor(elapsed.rested()),
                    due(asked.stream().skip(elapsed.breaks().size()), 0));
        }
        // A break that can't come before the start is as late as that makes it.
        return elapsed == null || asked.stream().anyMatch(BreakRule.BreakRequest::isOnDuty)
                ? due(asked.stream(), tolerance)
                : DueBreak.from(Long.MIN_VALUE, due(asked.stream(), 0));
    }

    private List<DueBreak> due(Stream<BreakRule.BreakRequest> breaks, long lateness) {
        return breaks.map(asked -> DueBreak.of(
                        asked, asked.windows(request.globalStartTime(), request.globalEndTime()), lateness, origin))
                .toList();
    }

    double surcharge() {
        return surcharge;
    }

    long epochSecond(long time) {
        return origin + time;
    }

    long ceiling(Instant time) {
        return floor(Spans.ceiling(time));
    }

    static long seconds(Duration span) {
        return Math.max(0, Spans.ceiling(span));
    }

    /** A route's hours cost what its end does, less this. */
    private Curve beforeHours() {
        return Curve.rising(Score.ZERO.plus(perSecond, -1));
    }

    private TimedStop toCome(TimedStop event) {
        return around.elapsed() == null
                ? event
                : event.notBefore(floor(around.elapsed().now()));
    }

    private long floor(Instant time) {
        return time.getEpochSecond() - origin;
    }

    /** A frozen time is a window of one second, unless it lies outside the event's own. */
    private Curve held(Curve windows, @Nullable Instant time) {
        if (time == null) {
            return windows;
        }
        Curve both = windows.plus(Curve.after(floor(time), Score.LATE).within(floor(time), floor(time) + tolerance));
        return both.isNever() ? windows : both;
    }

    private Curve windows(List<TimeWindow> stated) {
        List<TimeWindow> windows = stated.isEmpty() ? List.of(new TimeWindow(null, null, null, null, 0, 0)) : stated;
        Curve any = Curve.NEVER;
        for (int i = 0; i < windows.size(); i++) {
            any = any.or(window(windows.get(i), i == windows.size() - 1 ? tolerance : 0));
        }
        return any;
    }

    private Curve window(TimeWindow window, long lateness) {
        long close = floor(requireNonNullElse(window.endTime(), request.globalEndTime()));
        Curve score =
                Curve.of(ceiling(requireNonNullElse(window.startTime(), request.globalStartTime())), close + lateness);
        if (lateness > 0) {
            score = score.plus(Curve.after(close, Score.LATE));
        }
        if (window.softStartTime() != null) {
            score = score.plus(Curve.before(
                    ceiling(window.softStartTime()), Score.perHour(window.costPerHourBeforeSoftStartTime())));
        }
        return window.softEndTime() == null
                ? score
                : score.plus(
                        Curve.after(floor(window.softEndTime()), Score.perHour(window.costPerHourAfterSoftEndTime())));
    }
}
