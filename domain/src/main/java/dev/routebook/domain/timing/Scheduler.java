package dev.routebook.domain.timing;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times an order of stops: as little late as the order allows, then the cheapest, the shortest, and the nearest to the
 * start that it had, with each visit as early as it can be.
 */
public final class Scheduler {
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_TIGHTENINGS = 30;
    private static final double NOISE = 1e-5;
    private static final double OVERRIDING_RATE = 10_000;

    private final Request request;
    private final int vehicleIndex;
    private final Vehicle vehicle;
    private final List<Stop> stops;
    private final List<Gap> gaps;
    private final Surroundings around;

    /** @param isFree whether it meets every {@link Tethers tether} */
    private record Attempt(Shift shift, List<Event> events, List<Rest> rests, Times times, boolean isFree) {}

    private Scheduler(Request request, int vehicleIndex, List<Stop> stops, List<Gap> gaps, Surroundings around) {
        this.request = request;
        this.vehicleIndex = vehicleIndex;
        this.vehicle = request.vehicles().get(vehicleIndex);
        this.stops = stops;
        this.gaps = gaps;
        this.around = around;
    }

    /**
     * @param gaps one more than the stops
     * @throws Unschedulable if there are too many breaks for so many stops, or it would end after the year 9999
     */
    public static Timetable time(
            Request request, int vehicleIndex, List<Stop> stops, List<Gap> gaps, Surroundings around) {
        requireWithinReach(request, vehicleIndex, stops.size());
        return new Scheduler(request, vehicleIndex, stops, gaps, around).best();
    }

    /** The work grows with the stops, and with the square of the breaks. */
    public static void requireWithinReach(Request request, int vehicleIndex, int stopCount) {
        double breaks =
                request.vehicles().get(vehicleIndex).breakRule().breakRequests().size();
        if ((stopCount + 2) * (breaks + 1) * (breaks + 1) > MOST_STEPS) {
            throw new Unschedulable(request.nameOfVehicle(vehicleIndex), "it has too many breaks for so many stops.");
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
                .orElseThrow(this::tooLate);
    }

    private Optional<Attempt> attempt(long tolerance, double surcharge) {
        Shift shift = new Shift(request, vehicle, around, tolerance, surcharge);
        List<Event> events = new ArrayList<>(List.of(shift.start()));
        stops.forEach(stop -> events.add(shift.visit(stop.askedBy(request))));
        events.add(shift.end());
        List<Rest> rests = new ArrayList<>(shift.rests());
        return Times.best(events, gaps, rests).map(loose -> {
            Tethers tethers = new Tethers(request, vehicle, stops, shift, around);
            Optional<Times> times = Optional.of(loose);
            for (int round = 0; round < MOST_TIGHTENINGS && times.isPresent(); round++) {
                if (!tethers.tighten(times.get(), events, rests)) {
                    return new Attempt(shift, events, rests, times.get(), true);
                }
                times = Times.best(events, gaps, rests)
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
        return gaps.stream().mapToLong(gap -> gap.travel() + gap.delay()).sum()
                + stops.stream()
                        .mapToLong(stop -> Shift.seconds(vehicle.timeFor(stop.askedBy(request))))
                        .sum();
    }

    private Timetable timetable(Attempt chosen) {
        Times times = chosen.times;
        return new Timetable(
                slot(chosen.shift, times.start(), 0).start(),
                IntStream.rangeClosed(1, stops.size())
                        .mapToObj(i -> slot(chosen.shift, times.starts()[i], chosen.events.get(i).seconds))
                        .toList(),
                IntStream.range(0, chosen.rests.size())
                        .mapToObj(i -> slot(
                                chosen.shift,
                                times.breakStarts()[i],
                                chosen.rests.get(i).seconds()))
                        .toList(),
                slot(chosen.shift, times.end(), 0).start());
    }

    private Timetable.Slot slot(Shift shift, long start, long seconds) {
        if (shift.epochSecond(start + seconds) > LAST_SECOND) {
            throw tooLate();
        }
        return new Timetable.Slot(
                Instant.ofEpochSecond(shift.epochSecond(start)),
                Instant.ofEpochSecond(shift.epochSecond(start + seconds)));
    }

    private Unschedulable tooLate() {
        return new Unschedulable(request.nameOfVehicle(vehicleIndex), "it would run past the year 9999.");
    }
}
