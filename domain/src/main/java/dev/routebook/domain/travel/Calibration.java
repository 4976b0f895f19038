package dev.routebook.domain.travel;

import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.route.Estimate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Brings estimates to the solver's scale, for one kind of vehicle. Unscaled, an edit would show false savings. */
final class Calibration {
    private static final int FEWEST_LEGS = 3;
    private static final int MOST_LEGS_FOR_ROUTER = 200;

    /** With too few legs, the road is taken to be this much longer than the straight line. */
    private static final double WINDING = 1.3;

    /** Round a block, to the other kerb, where the solver never went that way. */
    private static final double TURN_METERS = 500;

    /** @param seconds before the vehicle's own multiple */
    record Sample(Trip trip, double seconds, double meters) {}

    /** What the router's figures are multiplied by. */
    record Scale(double time, double distance) {}

    private final boolean isFitted;
    private final LinearFit seconds;
    private final LinearFit meters;
    private final Leg turn;
    private final List<Sample> forRouter;

    Calibration(TravelMode mode, Collection<Sample> all) {
        List<Sample> samples =
                all.stream().filter(it -> it.trip.straightMeters() > 0).toList();
        List<Sample> turns =
                all.stream().filter(it -> it.trip.straightMeters() == 0).toList();
        double speed = usualKilometersPerHour(mode) / 3.6;
        isFitted = samples.size() >= FEWEST_LEGS;
        seconds = isFitted
                ? LinearFit.fitted(samples, it -> it.trip.straightMeters(), Sample::seconds)
                : new LinearFit(0, WINDING / speed);
        meters = isFitted
                ? LinearFit.fitted(samples, it -> it.trip.straightMeters(), Sample::meters)
                : new LinearFit(0, WINDING);
        turn = turns.isEmpty()
                ? Leg.of(TURN_METERS / speed, TURN_METERS, null, Estimate.STRAIGHT_LINE)
                : Leg.of(
                        sum(turns, Sample::seconds) / turns.size(),
                        Math.rint(sum(turns, Sample::meters) / turns.size()),
                        null,
                        Estimate.STRAIGHT_LINE);
        int count = Math.min(samples.size(), MOST_LEGS_FOR_ROUTER);
        forRouter = IntStream.range(0, count)
                .mapToObj(i -> samples.get((int) ((long) i * samples.size() / count)))
                .toList();
    }

    boolean isFitted() {
        return isFitted;
    }

    /** Between two kerbs that share their coordinates. */
    Leg turn(double multiple) {
        return turn.slowedBy(multiple);
    }

    Leg straight(Trip trip, double multiple, Estimate mark) {
        double straight = trip.straightMeters();
        return Leg.of(seconds.at(straight) * multiple, Math.rint(Math.max(straight, meters.at(straight))), null, mark);
    }

    List<Trip> tripsForRouter() {
        return forRouter.stream().map(Sample::trip).toList();
    }

    /** Empty until the router has been asked about all the samples. If it knows too few, its own figures stand. */
    Optional<Scale> scaleOf(Roads roads) {
        if (!roads.answers().keySet().containsAll(tripsForRouter())) {
            return Optional.empty();
        }
        List<Sample> known = forRouter.stream()
                .filter(it -> roads.of(it.trip)
                        .filter(road -> road.seconds() > 0 && road.meters() > 0)
                        .isPresent())
                .toList();
        List<Road> said =
                known.stream().map(it -> roads.of(it.trip).orElseThrow()).toList();
        return Optional.of(
                known.size() < FEWEST_LEGS
                        ? new Scale(1, 1)
                        : new Scale(
                                sum(known, Sample::seconds) / sum(said, Road::seconds),
                                sum(known, Sample::meters) / sum(said, Road::meters)));
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    private static double usualKilometersPerHour(TravelMode mode) {
        return switch (mode) {
            case DRIVING -> 30;
            case CYCLING -> 15;
            case WALKING -> 4.5;
        };
    }
}
