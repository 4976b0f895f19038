package dev.routebook.domain.scheduler;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times an order of stops: as little late as the order allows, then the cheapest, the shortest, and the nearest to the
 * start that it had, with each visit as early as it can be.
 */
public final class Scheduler {
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_TIGHTENINGS = 30;
    private static final double NOISE = 1e-5;
    private static final double OVERRIDING_RATE = 10_000;

    private final Request request;
    private final String name;
    private final int vehicleIndex;
    private final Vehicle vehicle;
    private final List<Stop> stops;
    private final List<Gap> gaps;
    private final Map<Integer, Duration> directTrips;
    private final TimingContext around;
    private final Allowance allowance;

    /** @param isFree whether it meets every {@link TimingConstraints constraint} */
    private record Attempt(Shift shift, List<TimedStop> events, List<DueBreak> rests, Times times, boolean isFree) {}

    private Scheduler(
            Request request,
            int vehicleIndex,
            List<Stop> stops,
            List<Gap> gaps,
            Map<Integer, Duration> directTrips,
            TimingContext around,
            Allowance allowance) {
        this.allowance = allowance;
        this.request = request;
        this.name = request.nameOfVehicle(vehicleIndex);
        this.vehicle = request.vehicles().get(vehicleIndex);
        this.stops = stops;
        this.gaps = gaps;
        this.vehicleIndex = vehicleIndex;
        this.directTrips = directTrips;
        this.around = around;
    }

    public static Timetable time(
            Request request,
            int vehicleIndex,
            List<Stop> stops,
            List<Gap> gaps,
            Map<Integer, Duration> directTrips,
            TimingContext around) {
        return time(request, vehicleIndex, stops, gaps, directTrips, around, Allowance.UNLIMITED);
    }

    /**
     * @param gaps one more than the stops
     * @param directTrips by shipment, for the limits on detours
     * @throws Unschedulable if there are too many breaks for so many stops, or it would end after the year 9999
     */
    public static Timetable time(
            Request request,
            int vehicleIndex,
            List<Stop> stops,
            List<Gap> gaps,
            Map<Integer, Duration> directTrips,
            TimingContext around,
            Allowance allowance) {
        requireWithinReach(request, vehicleIndex, stops.size());
        return new Scheduler(request, vehicleIndex, stops, gaps, directTrips, around, allowance).best();
    }

    public static void requireWithinReach(Request request, int vehicleIndex, int stopCount) {
        requireWithinReach(
                stopCount,
                request.vehicles().get(vehicleIndex).breakRule().breakRequests(),
                request.nameOfVehicle(vehicleIndex));
    }

    /** The work grows with the stops, the square of the breaks, and the ways to choose their windows. */
    public static void requireWithinReach(int stopCount, List<BreakRule.BreakRequest> breaks, String vehicle) {
        double choices = breaks.stream()
                .mapToDouble(rest -> 1.0 + rest.otherWindows().size())
                .reduce(1, (a, b) -> a * b);
        if ((stopCount + 2.0) * (breaks.size() + 1) * (breaks.size() + 1) * choices > MOST_STEPS) {
            throw new Unschedulable(vehicle, "it has too many breaks for so many stops.");
        }
    }

    private Timetable best() {
        Attempt best = attempt(0);
        // A curve can't hold the price of a route's whole length. Dearer hours show what a shorter route would cost.
        if ((!best.isFree || durationPrice(best) > 0) && duration(best).toSeconds() > work()) {
            for (double surcharge : surcharges(best)) {
                Attempt other = attempt(surcharge);
                if (other.isFree == best.isFree ? price(other) < price(best) - NOISE : other.isFree) {
                    best = other;
                }
            }
        }
        return timetable(best);
    }

    private Attempt attempt(double surcharge) {
        return attempt(0, surcharge)
                .or(() -> attempt(Shift.ANY_LATENESS, surcharge))
                .orElseThrow(() -> Unschedulable.tooLate(name));
    }

    private Optional<Attempt> attempt(long tolerance, double surcharge) {
        Shift shift = new Shift(request, vehicleIndex, around, tolerance, surcharge);
        Optional<Attempt> loaded = attempt(shift, gaps);
        if (!vehicle.breakRule().limitsLoad()) {
            return loaded;
        }
        // Like a constraint, a break's limit on the load is left broken where keeping it would make anything later.
        return attempt(shift, gaps.stream().map(gap -> gap.carrying(Loads.NONE)).toList())
                .map(any -> loaded.filter(it ->
                                it.times.score().late() <= any.times.score().late())
                        .orElseGet(() -> new Attempt(shift, any.events, any.rests, any.times, false)));
    }

    private Optional<Attempt> attempt(Shift shift, List<Gap> ways) {
        List<TimedStop> events = shift.events(stops, ways);
        List<DueBreak> rests = new ArrayList<>(shift.rests());
        return Times.best(events, ways, rests, allowance).map(loose -> {
            TimingConstraints constraints =
                    new TimingConstraints(request, vehicleIndex, stops, directTrips, shift, around);
            Optional<Times> times = Optional.of(loose);
            for (int round = 0; round < MOST_TIGHTENINGS && times.isPresent(); round++) {
                if (!constraints.tighten(times.get(), events, rests)) {
                    return new Attempt(shift, events, rests, times.get(), true);
                }
                times = Times.best(events, ways, rests, allowance)
                        .filter(held -> held.score().late() <= loose.score().late());
            }
            return new Attempt(shift, events, rests, loose, false);
        });
    }

    /** From a little up to what the last hour now costs, and then enough to outweigh any soft window. */
    private List<Double> surcharges(Attempt plain) {
        DurationLimit limit = vehicle.routeDurationLimit();
        double lastHour = Tariff.priceOf(limit, duration(plain).plusHours(1)) - durationPrice(plain);
        return Stream.of(
                        lastHour / 8,
                        lastHour / 4,
                        lastHour / 2,
                        limit.costPerHourAfterSoftMax(),
                        lastHour,
                        OVERRIDING_RATE)
                .filter(rate -> rate > 0)
                .distinct()
                .toList();
    }

    private double price(Attempt attempt) {
        return attempt.times.score().price()
                - attempt.shift.surcharge() * Spans.hours(duration(attempt))
                + durationPrice(attempt);
    }

    private double durationPrice(Attempt attempt) {
        return Tariff.priceOf(vehicle.routeDurationLimit(), duration(attempt));
    }

    private static Duration duration(Attempt attempt) {
        return Duration.ofSeconds(attempt.times.end() - attempt.times.start());
    }

    private long work() {
        return gaps.stream()
                        .mapToLong(gap -> gap.travel() + gap.delay() + gap.setup())
                        .sum()
                + stops.stream()
                        .skip(around.served())
                        .mapToLong(stop -> Shift.seconds(vehicle.timeFor(stop.askedBy(request))))
                        .sum();
    }

    private Timetable timetable(Attempt chosen) {
        Times times = chosen.times;
        Elapsed elapsed = around.elapsed();
        List<Timetable.Slot> visits = new ArrayList<>(elapsed == null ? List.of() : elapsed.visits());
        List<Timetable.Slot> breaks = new ArrayList<>(elapsed == null ? List.of() : elapsed.breaks());
        IntStream.rangeClosed(visits.size() + 1, stops.size())
                .forEach(i -> visits.add(slot(chosen.shift, times.starts()[i], chosen.events.get(i).seconds)));
        IntStream.range(0, chosen.rests.size())
                .forEach(i -> breaks.add(slot(
                        chosen.shift,
                        times.breakStarts()[i],
                        chosen.rests.get(i).seconds())));
        return new Timetable(
                slot(chosen.shift, times.start(), 0).start(),
                visits,
                breaks,
                slot(chosen.shift, times.end(), 0).start());
    }

    private Timetable.Slot slot(Shift shift, long start, long seconds) {
        return Timetable.Slot.at(shift.epochSecond(start), seconds, name);
    }
}
