package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Timetable;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A forecast as a line of calls, with the spans that reports have measured. A span with an inferred end has no length here. */
public final class Trace {

    /**
     * One time that the vehicle stands at a place.
     *
     * @param isVisit false for an earlier attempt, or a call for an order that has left the route
     * @param start after any wait for a window
     * @param arrival as it was reported
     * @param departure as it was reported, unless another report contradicts that
     */
    public record Call(
            Stop stop,
            boolean isVisit,
            Instant start,
            Instant end,
            @Nullable Instant arrival,
            @Nullable Instant departure) {
        public VisitKey key() {
            return new VisitKey(stop.shipmentIndex(), stop.isPickup());
        }
    }

    private final Forecast forecast;
    private final Request request;
    private final List<Call> calls = new ArrayList<>();
    private final BreakTime breaks;
    private final BreakTime guessedBreaks;

    /** @param forecast of a used route that has its request */
    public Trace(Forecast forecast) {
        this.forecast = forecast;
        this.request = requireNonNull(forecast.request());
        Itinerary plan = forecast.itinerary();
        for (Past.Call call : new Past(plan, forecast.facts(), new Notes(0)).calls) {
            calls.add(callOf(plan.stopAt(call.position()), call));
        }
        Route route = forecast.route();
        for (int i = forecast.served().size(); i < route.visits().size(); i++) {
            calls.add(
                    new Call(Stop.of(route.visits().get(i)), true, route.visitStart(i), route.visitEnd(i), null, null));
        }
        this.breaks = new BreakTime(route.breaks());
        this.guessedBreaks = new BreakTime(
                route.breaks().stream().filter(rest -> !isReported(rest)).toList());
    }

    /** Those that were made, in their real order, and then those that are expected. */
    public List<Call> calls() {
        return calls;
    }

    /** {@code null} before the first call and after the last. */
    public @Nullable Stop stopAt(int index) {
        return index < 0 || index >= calls.size() ? null : calls.get(index).stop();
    }

    /** Whether both its ends are. */
    public boolean isReported(Break rest) {
        return forecast.facts().breaks().contains(new Facts.Seen(rest.start(), rest.end()));
    }

    /** How long that call took. Nobody knows that of one during which a soft window opened: it may have waited. */
    public @Nullable Duration visit(int index) {
        Call call = calls.get(index);
        if (call.arrival == null || call.departure == null) {
            return null;
        }
        TimeWindow window =
                SoftWindows.applying(call.start, call.stop.askedBy(request).timeWindows());
        Instant opens = window == null ? null : window.softStartTime();
        return opens != null && opens.isAfter(call.start) && opens.isBefore(call.end)
                ? null
                : Spans.between(call.start, call.end);
    }

    /** When the leg to that call began, if that was reported. The leg after the last call leads to the end. */
    public @Nullable Instant departureFor(int index) {
        return index > 0
                ? calls.get(index - 1).departure
                : ifKept(forecast.facts().started(), forecast.route().start());
    }

    /** How long that leg took, without its breaks. */
    public @Nullable Duration leg(int index) {
        Instant from = departureFor(index);
        Instant to = index < calls.size()
                ? calls.get(index).arrival
                : ifKept(forecast.facts().ended(), forecast.route().end());
        if (from == null
                || to == null
                || to.isBefore(from)
                || !guessedBreaks.within(from, to).isZero()) {
            return null;
        }
        return Spans.between(from, to).minus(breaks.within(from, to));
    }

    private Call callOf(Stop stop, Past.Call call) {
        VisitKey key = new VisitKey(stop.shipmentIndex(), stop.isPickup());
        Timetable.Slot slot = call.slot();
        Facts.Seen seen = call.counts()
                ? forecast.facts().visit(key)
                : forecast.facts().attemptsAt(key).stream()
                        .filter(attempt -> attempt.begin().equals(slot.start()))
                        .map(attempt -> new Facts.Seen(attempt.arrival(), attempt.departure()))
                        .findFirst()
                        .orElse(new Facts.Seen(null, null));
        return new Call(stop, call.counts(), slot.start(), slot.end(), seen.from(), ifKept(seen.until(), slot.end()));
    }

    private static @Nullable Instant ifKept(@Nullable Instant reported, Instant forecast) {
        return reported != null && reported.getEpochSecond() == forecast.getEpochSecond() ? reported : null;
    }
}
