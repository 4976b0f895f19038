package dev.routebook.domain.timing;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules that tie one event to another: a route's longest duration, a ride's, the longest stint without a break,
 * and precedence. Each that a timetable breaks is met by holding one event back.
 */
final class Tethers {
    /** One event starts at least that many seconds, which may be negative, after another. */
    private record Tether(int held, int anchor, long seconds) {}

    private final List<Tether> tethers = new ArrayList<>();
    private final Map<Integer, Long> floors = new HashMap<>();
    private final List<BreakRule.FrequencyConstraint> stints;

    Tethers(Request request, Vehicle vehicle, List<Stop> stops, Shift shift, Surroundings around) {
        stints = vehicle.breakRule().frequencyConstraints();
        Duration longest = vehicle.routeDurationLimit().maxDuration();
        if (longest != null) {
            tethers.add(new Tether(0, stops.size() + 1, -longest.toSeconds()));
        }
        Map<PrecedenceRule.Event, Integer> events = new HashMap<>();
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Duration ride = request.shipments().get(stop.shipmentIndex()).pickupToDeliveryTimeLimit();
            if (ride != null || !request.precedenceRules().isEmpty()) {
                events.put(new PrecedenceRule.Event(stop.shipmentIndex(), !stop.isPickup()), i + 1);
                Integer pickup = events.get(new PrecedenceRule.Event(stop.shipmentIndex(), false));
                if (ride != null && pickup != null && !stop.isPickup()) {
                    tethers.add(new Tether(pickup, i + 1, -ride.toSeconds()));
                }
            }
        }
        for (PrecedenceRule rule : request.precedenceRules()) {
            Integer second = events.get(rule.second());
            Integer first = events.get(rule.first());
            Instant elsewhere = around.elsewhere().get(rule.first());
            if (second != null && first != null) {
                tethers.add(new Tether(second, first, rule.offset().toSeconds()));
            } else if (second != null && elsewhere != null) {
                floors.merge(second, shift.ceiling(elsewhere.plus(rule.offset())), Math::max);
            }
        }
    }

    /** Holds back whatever comes too early in these times, and returns whether anything did. */
    boolean tighten(Times times, List<Event> events, List<Rest> rests) {
        Map<Integer, Long> earliest = new HashMap<>(floors);
        tethers.forEach(
                tether -> earliest.merge(tether.held, times.starts()[tether.anchor] + tether.seconds, Math::max));
        boolean restsMoved = false;
        for (BreakRule.FrequencyConstraint stint : stints) {
            restsMoved |= shorten(stint, times, earliest, rests);
        }
        earliest.entrySet().removeIf(event -> event.getValue() <= times.starts()[event.getKey()]);
        earliest.forEach((event, time) -> events.set(event, events.get(event).notBefore(time)));
        return restsMoved || !earliest.isEmpty();
    }

    /** A stint that is too long begins later: with a later start, or after a later break. */
    private static boolean shorten(
            BreakRule.FrequencyConstraint stint, Times times, Map<Integer, Long> earliest, List<Rest> rests) {
        if (stint.maxInterBreakDuration() == null) {
            return false;
        }
        boolean moved = false;
        int previous = -1;
        for (int next = 0; next <= rests.size(); next++) {
            if (next < rests.size() && rests.get(next).seconds() < Shift.seconds(stint.minBreakDuration())) {
                continue;
            }
            long mustBegin = (next < rests.size() ? Math.min(times.end(), times.breakStarts()[next]) : times.end())
                    - stint.maxInterBreakDuration().toSeconds();
            if (previous < 0
                    || times.breakStarts()[previous] + rests.get(previous).seconds() < mustBegin) {
                Rest later = previous < 0
                        ? null
                        : rests.get(previous)
                                .notBefore(mustBegin - rests.get(previous).seconds());
                if (later != null && later.earliest() <= later.latest() && times.start() < mustBegin) {
                    rests.set(previous, later);
                    moved = true;
                } else {
                    earliest.merge(0, mustBegin, Math::max);
                }
            }
            previous = next;
        }
        return moved;
    }
}
