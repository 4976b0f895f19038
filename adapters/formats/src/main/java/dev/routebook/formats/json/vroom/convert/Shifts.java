package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.route.Loads;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import dev.routebook.formats.json.vroom.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the entry of the input that each route is for. One vehicle has an entry for each of its shifts, all under its id. */
final class Shifts {
    private static final int MOST_UNDER_ONE_ID = 1_000;

    private Shifts() {}

    /**
     * VROOM lists routes in the order of their entries, so the first that fits best leaves each later route its own.
     *
     * @throws Unreadable if a route has none
     */
    static List<Integer> entriesOf(VroomOutput output, VroomInput input) {
        Map<String, List<Integer>> free = IntStream.range(0, input.vans().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        entry -> input.vans().get(entry).id(), Collectors.toCollection(ArrayList::new)));
        List<Integer> entries = new ArrayList<>();
        for (Tour tour : output.tours()) {
            List<Integer> its = free.get(tour.vehicleId());
            if (its == null || its.isEmpty()) {
                throw Belonging.stranger("vehicle " + tour.vehicleId() + ", at /routes/" + entries.size()
                        + (its == null
                                ? ", isn't in the input"
                                : ", has more routes than the input has entries for it"));
            }
            if (its.size() > MOST_UNDER_ONE_ID) {
                throw new TooLarge("VROOM's input has more than " + MOST_UNDER_ONE_ID + " vehicles with the id "
                        + tour.vehicleId() + ". Give each an id of its own.");
            }
            Loads peak = its.size() == 1 ? Loads.NONE : peakOf(tour);
            Integer entry = its.stream()
                    .min(Comparator.comparing(
                            input.vans()::get,
                            Comparator.comparing((Van van) -> !isPlannedFor(tour, van))
                                    .thenComparingLong(van -> misfits(tour, peak, van))))
                    .orElseThrow();
            its.remove(entry);
            entries.add(entry);
        }
        return entries;
    }

    /** Plan mode drives the steps that an entry has, whether or not they fit it. */
    private static boolean isPlannedFor(Tour tour, Van van) {
        return tour.steps().stream()
                .filter(Step::isTask)
                .findFirst()
                .filter(step -> step.key().equals(van.firstStep()))
                .isPresent();
    }

    private static long misfits(Tour tour, Loads peak, Van van) {
        if (tour.steps().isEmpty()) {
            return 0;
        }
        Step start = tour.steps().get(0);
        Step end = tour.steps().get(tour.steps().size() - 1);
        Window shift = van.shift();
        return Stream.of(
                        shift != null && shift.distanceTo(start.arrival()) > 0,
                        shift != null && shift.distanceTo(end.arrival()) > 0,
                        van.start().contradicts(start.spot()),
                        van.end().contradicts(end.spot()),
                        van.end().isNowhere()
                                && tour.steps().size() > 1
                                && end.driven()
                                        > tour.steps()
                                                .get(tour.steps().size() - 2)
                                                .driven(),
                        van.capacity().toMap().entrySet().stream()
                                .anyMatch(most -> peak.amount(most.getKey()) > most.getValue()),
                        !tour.description().equals(van.description()),
                        van.prices().fixed() > tour.cost())
                .filter(Boolean::booleanValue)
                .count();
    }

    private static Loads peakOf(Tour tour) {
        Map<String, Long> peak = new HashMap<>();
        tour.steps().stream()
                .flatMap(step -> Stream.ofNullable(step.load()))
                .forEach(load -> load.toMap().forEach((type, amount) -> peak.merge(type, amount, Math::max)));
        return Loads.of(peak);
    }
}
