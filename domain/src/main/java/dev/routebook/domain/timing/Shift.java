package dev.routebook.domain.timing;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One vehicle's events and breaks, as curves over whole seconds from a moment near its start. */
public final class Shift {
    /** A tolerance with which there is always a timetable. */
    public static final long ANY_LATENESS = Curve.FAR / 4;

    private final Request request;
    private final Vehicle vehicle;
    private final Surroundings around;
    private final long tolerance;
    private final Score perSecond;
    private final long origin;
    private final double surcharge;

    /** @param tolerance how many seconds an event may start after its last window has closed */
    public Shift(Request request, Vehicle vehicle, Surroundings around, long tolerance) {
        this(request, vehicle, around, tolerance, 0);
    }

    /** @param surcharge added to the price of each hour, to make the route shorter */
    Shift(Request request, Vehicle vehicle, Surroundings around, long tolerance, double surcharge) {
        this.request = request;
        this.vehicle = vehicle;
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

    /** The start, these visits and the end. Those that are past happen when they did. */
    public List<Event> events(List<Stop> visits) {
        Elapsed elapsed = around.elapsed();
        List<Event> events = new ArrayList<>(visits.size() + 2);
        if (elapsed == null || elapsed.start() == null) {
            events.add(toCome(start()));
        } else {
            List<Timetable.Slot> past = new ArrayList<>(List.of(new Timetable.Slot(elapsed.start(), elapsed.start())));
            past.addAll(elapsed.visits());
            for (int i = 0; i < past.size(); i++) {
                long from = floor(past.get(i).start());
                Curve then = i == 0 ? Curve.of(from, from).plus(beforeHours()) : Curve.of(from, from);
                events.add(
                        new Event(then, floor(i + 1 < past.size() ? past.get(i).end() : elapsed.free()) - from));
            }
        }
        visits.stream().skip(around.served()).map(this::visit).forEach(events::add);
        events.add(toCome(end()));
        return events;
    }

    private Event start() {
        Score moved = new Score(0, 0, 0, 1);
        Curve score = windows(vehicle.start().timeWindows())
                .plus(beforeHours())
                .plus(Curve.before(0, moved))
                .plus(Curve.after(0, moved));
        return new Event(
                around.others() == null
                        ? score
                        : score.plus(Curve.before(
                                floor(around.others().start()), Score.perHour(request.globalDurationCostPerHour()))),
                0);
    }

    public Event visit(Stop stop) {
        VisitRequest asked = stop.askedBy(request);
        Event event = new Event(windows(asked.timeWindows()), seconds(vehicle.timeFor(asked)));
        return around.elapsed() == null
                ? event
                : event.notBefore(
                        floor(around.elapsed().earliest(new VisitKey(stop.shipmentIndex(), stop.isPickup()))));
    }

    private Event end() {
        Curve score = windows(vehicle.end().timeWindows()).plus(Curve.rising(perSecond));
        return new Event(
                around.others() == null
                        ? score
                        : score.plus(Curve.after(
                                floor(around.others().end()), Score.perHour(request.globalDurationCostPerHour()))),
                0);
    }

    public Sweep sweep() {
        return new Sweep(rests());
    }

    /** Those that are still to take. */
    List<Rest> rests() {
        Elapsed elapsed = around.elapsed();
        List<Rest> all = vehicle.breakRule().breakRequests().stream()
                .map(asked -> new Rest(
                        ceiling(requireNonNullElse(asked.earliestStartTime(), request.globalStartTime())),
                        floor(requireNonNullElse(asked.latestStartTime(), request.globalEndTime())),
                        seconds(asked.minDuration()),
                        tolerance))
                .toList();
        return elapsed == null || elapsed.start() == null
                ? all
                : Rest.from(
                        floor(elapsed.rested()),
                        all.stream().skip(elapsed.breaks().size()).toList());
    }

    double surcharge() {
        return surcharge;
    }

    long epochSecond(long time) {
        return origin + time;
    }

    long ceiling(Instant time) {
        return floor(time.plusNanos(999_999_999));
    }

    static long seconds(Duration span) {
        return Math.max(0, span.getSeconds() + (span.getNano() > 0 ? 1 : 0));
    }

    /** A route's hours cost what its end does, less this. */
    private Curve beforeHours() {
        return Curve.rising(Score.ZERO.plus(perSecond, -1));
    }

    private Event toCome(Event event) {
        return around.elapsed() == null
                ? event
                : event.notBefore(floor(around.elapsed().now()));
    }

    private long floor(Instant time) {
        return time.getEpochSecond() - origin;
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
