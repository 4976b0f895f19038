package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.report.Attempt;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.Timetable;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a day that is over, as one line of events in the order of their reported times. Where two overlap, the
 * earlier is cut short, so that one mistyped time moves nothing else.
 */
final class Past {

    private static final int BREAK = -1;

    /**
     * @param position in the itinerary, or {@link #BREAK}
     * @param counts false for a call that isn't its stop's visit: an earlier attempt, or one for an order that has left
     */
    private record Event(int position, Facts.Seen seen, Duration length, boolean counts) {}

    /** One time that the vehicle stood at a place. */
    record Call(int position, Timetable.Slot slot, boolean counts) {}

    /** The planned positions of the served stops, in their real order. */
    final List<Integer> served = new ArrayList<>();

    final StopState[] states;

    /** Those visits, and every other call that was made between them. */
    final List<Call> calls = new ArrayList<>();

    private final Itinerary plan;
    private final Facts facts;
    private final Notes conflicts;
    private final List<Timetable.Slot> visits = new ArrayList<>();
    private final List<Timetable.Slot> breaks = new ArrayList<>();
    private Instant lastDeparture = Instant.MIN;

    /** @param conflicts is told of reports that contradict each other, with paths into the forecast */
    Past(Itinerary plan, Facts facts, Notes conflicts) {
        this.plan = plan;
        this.facts = facts;
        this.conflicts = conflicts;
        this.states = new StopState[plan.end];
        Arrays.setAll(states, position -> facts.stateOf(plan.key(position)));
        place(withPickupsFirst(reportedEvents()));
        for (int position = 0; position < plan.end; position++) {
            if (states[position] == StopState.OPEN && lacksGoods(position)) {
                states[position] = StopState.CANCELLED;
            }
        }
    }

    boolean hasBegun() {
        return facts.leftBy() != null || facts.end() != null || !served.isEmpty() || !breaks.isEmpty();
    }

    /** The position of where the vehicle last was. */
    int last() {
        return calls.isEmpty() ? Itinerary.START : calls.get(calls.size() - 1).position;
    }

    int lastServed() {
        return served.isEmpty() ? Itinerary.START : served.get(served.size() - 1);
    }

    /** For the leg to each served stop, and for the one after the last, the other calls that it leads past. */
    List<List<Integer>> detours() {
        List<List<Integer>> detours = new ArrayList<>(List.of(new ArrayList<>()));
        for (Call call : calls) {
            if (call.counts) {
                detours.add(new ArrayList<>());
            } else {
                detours.get(detours.size() - 1).add(call.position);
            }
        }
        return detours;
    }

    /** Whether this is a delivery whose pickup came to nothing. */
    boolean lacksGoods(int position) {
        Integer pickup = plan.key(position).isPickup() ? null : plan.partnerOf(position);
        return pickup != null && (states[pickup] == StopState.FAILED || states[pickup] == StopState.SKIPPED);
    }

    /** Of a vehicle that has begun. Call it once. */
    Elapsed elapsed(Instant now) {
        Instant start = start();
        Instant left =
                calls.isEmpty() ? start : calls.get(calls.size() - 1).slot.end();
        Instant end = end(left);
        List<Timetable.Slot> taken = new TakenBreaks(plan, breaks).along(calls, start, end);
        Instant free = left;
        Instant rested = left;
        for (Timetable.Slot rest : taken) {
            if (rest.end().isAfter(left)) {
                free = free.plus(Spans.between(Spans.max(rest.start(), left), rest.end()));
                rested = rest.end();
            }
        }
        return new Elapsed(
                Spans.max(now, rested),
                start,
                visits,
                taken,
                end != null ? end : Spans.max(free, lastDeparture),
                Map.of());
    }

    private List<Event> reportedEvents() {
        List<Event> events = new ArrayList<>();
        for (int position = 0; position < plan.end; position++) {
            if (states[position].isServed()) {
                events.add(visitAt(
                        position,
                        states[position] == StopState.VISITED ? asPlanned(position) : facts.visit(plan.key(position))));
            }
        }
        facts.attemptedStops().forEach(stop -> events.addAll(otherCallsAt(stop)));
        for (int i = 0; i < facts.breaks().size(); i++) {
            events.add(new Event(BREAK, facts.breaks().get(i), Facts.lengthOfBreak(i, plan.route), false));
        }
        // Of events that begin together, the plan knows which came first.
        events.sort(Comparator.<Event, Instant>comparing(event -> requireNonNull(event.seen.first()))
                .thenComparing(event -> event.position != BREAK ? event.position : breakRank(event)));
        return events;
    }

    private Facts.Seen asPlanned(int position) {
        return new Facts.Seen(
                plan.route.visitStart(position).truncatedTo(ChronoUnit.SECONDS),
                plan.route.visitEnd(position).truncatedTo(ChronoUnit.SECONDS));
    }

    private List<Event> otherCallsAt(VisitKey stop) {
        List<Attempt> attempts = facts.attemptsAt(stop);
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < attempts.size(); i++) {
            Attempt attempt = attempts.get(i);
            boolean isLast = i == attempts.size() - 1;
            boolean isVisit = isLast && plan.has(stop) && facts.stateOf(stop).isServed();
            boolean goesOn = !isLast
                    && attempt.arrival() != null
                    && attempt.arrival().equals(attempts.get(i + 1).arrival());
            Integer place = attempt.isCall() && !isVisit && !goesOn ? plan.placeOf(stop) : null;
            if (place != null) {
                events.add(
                        new Event(place, new Facts.Seen(attempt.arrival(), attempt.departure()), Duration.ZERO, false));
            }
        }
        return events;
    }

    private int breakRank(Event rest) {
        return rest.seen.from() == null ? -1 : plan.end;
    }

    /** What was delivered must have been picked up before, whether or not the driver said so. */
    private List<Event> withPickupsFirst(List<Event> reported) {
        List<Event> events = new ArrayList<>();
        BitSet placed = new BitSet();
        for (Event event : reported) {
            if (!event.counts) {
                events.add(event);
            } else if (!placed.get(event.position)) {
                Integer pickup = plan.key(event.position).isPickup() ? null : plan.partnerOf(event.position);
                if (pickup != null && !placed.get(pickup)) {
                    insertPickup(pickup, events);
                    placed.set(pickup);
                }
                events.add(event);
                placed.set(event.position);
            }
        }
        return events;
    }

    private void insertPickup(int pickup, List<Event> events) {
        int place = events.size();
        while (place > 0 && events.get(place - 1).position > pickup) {
            place--;
        }
        events.add(place, visitAt(pickup, new Facts.Seen(null, null)));
        states[pickup] = states[pickup].isServed() ? states[pickup] : StopState.SUCCEEDED;
    }

    private Event visitAt(int position, Facts.Seen seen) {
        return new Event(
                position, seen, Duration.ofSeconds(plan.lengthOf(position).toSeconds()), true);
    }

    private void place(List<Event> events) {
        Instant[] bounds = new Instant[events.size() + 1];
        bounds[events.size()] = Instant.MAX;
        for (int i = events.size() - 1; i >= 0; i--) {
            bounds[i] = requireNonNullElse(events.get(i).seen.first(), bounds[i + 1]);
        }
        Instant free = Instant.MIN;
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            Instant start = event.seen.from() != null
                    ? afterWaiting(event, bounds[i + 1])
                    : filledStart(event, free, bounds[i]);
            Instant end = event.seen.until() != null ? event.seen.until() : filledEnd(event, start);
            Timetable.Slot slot = new Timetable.Slot(start, Spans.min(Spans.max(start, end), bounds[i + 1]));
            free = slot.end();
            if (event.position == BREAK) {
                warnIfCut(event, slot, Subject.driverBreak(breaks.size()), "A break");
                breaks.add(slot);
                continue;
            }
            if (event.counts) {
                warnOfVisit(event, slot, i + 1 < events.size() && events.get(i + 1).position == BREAK);
                served.add(event.position);
                visits.add(slot);
            }
            calls.add(new Call(event.position, slot, event.counts));
            lastDeparture = end;
        }
    }

    /** A vehicle that finds no window open waits for the next, unless it is seen to leave before that. */
    private Instant afterWaiting(Event event, Instant bound) {
        Instant arrival = requireNonNull(event.seen.from());
        HardWindows windows = event.counts ? plan.windowsOf(event.position) : null;
        Instant opens = windows == null ? arrival : Spans.ceiling(windows.nextOpen(arrival));
        Instant gone =
                Spans.min(bound, requireNonNullElse(event.seen.until(), requireNonNullElse(facts.end(), Instant.MAX)));
        return opens.isAfter(gone) ? arrival : opens;
    }

    private Instant filledStart(Event event, Instant free, Instant bound) {
        Instant start = bound.minus(event.length);
        if (event.seen.until() == null) {
            start = Spans.min(start, plan.route.visitStart(event.position).truncatedTo(ChronoUnit.SECONDS));
        }
        Instant earliest = event.position == BREAK ? free : Spans.max(free, requireNonNullElse(facts.start(), free));
        start = Spans.min(bound, Spans.max(start, earliest));
        // A guess must not put a visit before its window, unless it was over by then.
        HardWindows windows = event.counts ? plan.windowsOf(event.position) : null;
        Instant opens = windows == null ? start : Spans.ceiling(windows.nextOpen(start));
        return opens.isAfter(bound) ? start : opens;
    }

    private Instant filledEnd(Event event, Instant start) {
        Instant end = start.plus(event.length);
        Instant ended = facts.end();
        return ended == null || event.position == BREAK ? end : Spans.min(end, ended);
    }

    private void warnOfVisit(Event event, Timetable.Slot slot, boolean isFollowedByBreak) {
        Subject subject = Subject.visit(served.size());
        int shipment = plan.key(event.position).shipmentIndex();
        if (event.seen.first() == null) {
            conflicts.add(
                    Code.REPORT_CONFLICT,
                    subject,
                    "Shipment %s is reported as delivered, but not as picked up before that. Its pickup is assumed.",
                    shipment);
        } else if (lacksGoods(event.position)) {
            conflicts.add(
                    Code.REPORT_CONFLICT,
                    subject,
                    "Shipment %s is reported as delivered, but its pickup failed.",
                    shipment);
        } else if (states[event.position] != StopState.VISITED
                && (!isFollowedByBreak || slot.length().isZero())) {
            warnIfCut(event, slot, subject, "The " + plan.key(event.position).kind() + " of shipment " + shipment);
        }
    }

    private void warnIfCut(Event event, Timetable.Slot slot, Subject subject, String noun) {
        Instant until = event.seen.until();
        if (until != null && !until.equals(slot.end())) {
            conflicts.differs(
                    Code.REPORT_CONFLICT,
                    subject,
                    slot.end(),
                    until,
                    "%s is reported to end at %s, %s at %s.",
                    noun,
                    until,
                    until.isBefore(slot.end()) ? "before it began" : "after the next event began",
                    slot.end());
        }
    }

    private Instant start() {
        Instant reported = facts.start();
        Instant first = calls.isEmpty() ? facts.end() : firstArrival();
        if (reported == null) {
            Instant planned = plan.route.start().truncatedTo(ChronoUnit.SECONDS);
            Gap way = plan.between(Itinerary.START, calls.isEmpty() ? plan.end : calls.get(0).position)
                    .gap();
            return first == null
                    ? Spans.min(
                            planned, requireNonNullElse(facts.leftBy(), planned).truncatedTo(ChronoUnit.SECONDS))
                    : Spans.min(planned, first.minusSeconds(way.travel() + way.delay()));
        }
        if (first == null || !first.isBefore(reported)) {
            return reported;
        }
        if (facts.started() == null) {
            return first;
        }
        conflicts.differs(
                Code.REPORT_CONFLICT,
                Subject.START,
                first,
                reported,
                "The vehicle is reported to start at %s, after it was somewhere else at %s.",
                reported,
                first);
        return first;
    }

    /** It may have waited there before its visit began. */
    private Instant firstArrival() {
        Call first = calls.get(0);
        Instant arrival = first.counts ? facts.visit(plan.key(first.position)).from() : null;
        return Spans.min(first.slot.start(), requireNonNullElse(arrival, Instant.MAX));
    }

    private @Nullable Instant end(Instant left) {
        Instant reported = facts.end();
        if (reported == null || !reported.isBefore(left)) {
            return reported;
        }
        if (facts.ended() == null) {
            return left;
        }
        conflicts.differs(
                Code.REPORT_CONFLICT,
                Subject.END,
                left,
                reported,
                "The vehicle is reported to end at %s, before it left its last stop at %s.",
                reported,
                left);
        return left;
    }
}
