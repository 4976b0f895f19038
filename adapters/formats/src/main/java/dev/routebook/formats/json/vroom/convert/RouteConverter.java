package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.StopMarks;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes Google's route of one of VROOM's. It corrects only rounding, so the check still finds what doesn't add up. */
final class RouteConverter {
    private final Tour tour;
    private final Orders orders;
    private final TimeOrigin origin;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();
    private final List<Break> breaks = new ArrayList<>();

    /** The steps that legs lead between: all but the breaks. */
    private final List<Step> stops;

    private long waited;
    private long rested;

    RouteConverter(Tour tour, Orders orders, TimeOrigin origin) {
        this.tour = tour;
        this.orders = orders;
        this.origin = origin;
        this.stops = tour.steps().stream()
                .filter(step -> step.type() != VroomOutput.Type.BREAK)
                .toList();
    }

    /** @param needsPaths whether there is no request to place the stops */
    Route convert(int vehicleIndex, String label, boolean needsPaths) {
        if (stops.isEmpty()) {
            return Route.unused(vehicleIndex, label);
        }
        List<EncodedPolyline> paths =
                needsPaths || !tour.geometry().isEmpty() ? Paths.between(stops, tour.geometry()) : List.of();
        double[] meters = meters();
        // Nothing reads the load of the last step, which old versions leave out.
        boolean statesLoads = stops.subList(0, stops.size() - 1).stream().allMatch(stop -> stop.load() != null);
        int leg = 0;
        for (Step step : tour.steps().subList(1, tour.steps().size())) {
            waited += step.waiting();
            if (step.type() == VroomOutput.Type.BREAK) {
                rested += step.service();
                breaks.add(new Break(at(step.begins()), Duration.ofSeconds(step.service()), Extras.NONE));
            } else {
                Step from = stops.get(leg);
                Loads aboard = statesLoads ? requireNonNull(from.load()) : Loads.NONE;
                drive(from, step, meters[leg], paths.isEmpty() ? null : paths.get(leg), aboard);
                if (step.isTask()) {
                    visits.add(orders.visitAt(
                                    step,
                                    statesLoads ? requireNonNull(step.load()).minus(aboard) : null)
                            .retimed(at(step.begins()), null));
                }
                leg++;
            }
        }
        Set<Integer> withoutGoods = IntStream.range(0, visits.size())
                .filter(i -> stops.get(i + 1).marks().lacksGoods())
                .mapToObj(i -> visits.get(i).shipmentIndex())
                .collect(Collectors.toSet());
        Map<VisitKey, Integer> givenUp = new HashMap<>();
        IntStream.range(0, visits.size())
                .filter(i -> stops.get(i + 1).marks().endsHere())
                .forEach(i -> givenUp.put(
                        new VisitKey(
                                visits.get(i).shipmentIndex(), !visits.get(i).isPickup()),
                        i + 1));
        int reported = (int) stops.stream()
                .skip(1)
                .takeWhile(stop -> stop.marks().isReported())
                .count();
        Route route = new Route(
                vehicleIndex,
                label,
                at(stops.get(0).ends()),
                at(stops.get(leg).begins()),
                visits,
                transitions,
                breaks,
                false,
                tour.geometry().isEmpty() ? null : new EncodedPolyline(tour.geometry(), Extras.NONE),
                null,
                Costs.NONE,
                tour.cost(),
                Extras.NONE,
                reported,
                List.of(),
                new StopMarks(Map.of(), givenUp, withoutGoods));
        return route.withMetrics(Figures.stated(StatedMetrics.of(Metrics.of(route)), tour.sums(), stops.size()));
    }

    private void drive(Step from, Step to, double meters, @Nullable EncodedPolyline path, Loads aboard) {
        long span = to.begins() - from.ends();
        long travel = to.driven() - from.driven();
        long unexplained = span - travel - waited - rested;
        if (Math.abs(unexplained) == 1) {
            // A speed factor gives fractions of seconds, and each figure is rounded by itself.
            if (waited + unexplained >= 0) {
                waited += unexplained;
            } else if (travel > 0) {
                travel += unexplained;
            }
        }
        transitions.add(new Transition(
                at(from.ends()),
                Duration.ofSeconds(travel),
                meters,
                false,
                null,
                rested == 0 ? null : Duration.ofSeconds(rested),
                Duration.ofSeconds(waited),
                Duration.ofSeconds(span),
                path,
                "",
                aboard,
                Extras.NONE,
                to.marks().estimate()));
        waited = 0;
        rested = 0;
    }

    /** A route starts by the clock, and from then on takes the time that it takes, also if the clock changes. */
    private Instant at(long seconds) {
        long start = stops.get(0).arrival();
        return Timescale.spellable(origin.at(start).plusSeconds(seconds - start));
    }

    /** The route's distance is rounded apart from its steps', and the longest leg takes up the difference. */
    private double[] meters() {
        double[] legs = new double[stops.size() - 1];
        int longest = 0;
        for (int i = 0; i < legs.length; i++) {
            legs[i] = stops.get(i + 1).meters() - stops.get(i).meters();
            longest = legs[i] > legs[longest] ? i : longest;
        }
        double sum = Arrays.stream(legs).sum();
        double rest = requireNonNullElse(tour.sums().meters(), sum) - sum;
        if (Math.abs(rest) <= stops.size() && legs[longest] + rest >= 0) {
            legs[longest] += rest;
        }
        return legs;
    }
}
