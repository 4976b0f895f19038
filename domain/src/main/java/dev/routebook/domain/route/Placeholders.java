package dev.routebook.domain.route;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps the stops that won't be made on their stored route, so that no report loses its stop and each can still be
 * retracted. They come last, and take no time, travel or load. Metrics and costs are left for recompute.
 */
public final class Placeholders {
    private Placeholders() {}

    /** @param planned the order that the stops had, which tells each one's place among the route's visits */
    public static Route appended(Route route, List<Visit> unmade, List<VisitKey> planned) {
        Transition last = route.transitions().get(route.visits().size());
        Instant time = requireNonNull(last.startTime());
        List<Visit> visits = new ArrayList<>(route.visits());
        List<Transition> transitions = new ArrayList<>(route.transitions());
        for (Visit visit : unmade) {
            transitions.add(
                    visits.size(),
                    new Transition(
                            time,
                            Duration.ZERO,
                            0,
                            false,
                            null,
                            null,
                            Duration.ZERO,
                            Duration.ZERO,
                            null,
                            "",
                            last.vehicleLoads(),
                            Extras.NONE,
                            Estimate.NOT_DRIVEN));
            visits.add(new Visit(
                            visit.shipmentIndex(),
                            visit.isPickup(),
                            visit.visitRequestIndex(),
                            time,
                            Loads.NONE,
                            visit.collects(),
                            null,
                            visit.shipmentLabel(),
                            visit.visitLabel(),
                            visit.extras())
                    .withOwnFieldsOf(visit));
        }
        return route.withSchedule(visits, transitions, route.breaks(), route.end())
                .withStopMarks(route.stopMarks().withPlaces(places(route, unmade, planned)));
    }

    public static List<Visit> of(Route route) {
        return IntStream.range(0, route.visits().size())
                .filter(route::isPlaceholder)
                .mapToObj(route.visits()::get)
                .toList();
    }

    /** The very same route if it has none. */
    public static Route removed(Route route) {
        return route.hasPlaceholders()
                ? Omission.of(route, route::isPlaceholder, Loads.NONE)
                        .withStopMarks(route.stopMarks().withPlaces(Map.of()))
                : route;
    }

    /** The positions of the route's visits, with each placeholder back where its stop was. */
    public static List<Integer> plannedOrder(Route route) {
        Map<VisitKey, Integer> places = route.stopMarks().places();
        List<Integer> positions =
                IntStream.range(0, route.visits().size()).boxed().toList();
        return places.isEmpty()
                ? positions
                : positions.stream()
                        .sorted(Comparator.comparingLong(i -> {
                            Integer place = route.isPlaceholder(i)
                                    ? places.get(VisitKey.of(route.visits().get(i)))
                                    : null;
                            return place == null ? 2L * i + 1 : 2L * place;
                        }))
                        .toList();
    }

    /** Each goes after the nearest stop that was planned before it and is still made. */
    private static Map<VisitKey, Integer> places(Route route, List<Visit> unmade, List<VisitKey> planned) {
        Map<VisitKey, Integer> made = VisitKey.positionsIn(route);
        Set<VisitKey> wanted = unmade.stream().map(VisitKey::of).collect(Collectors.toSet());
        Map<VisitKey, Integer> places = new HashMap<>();
        int place = 0;
        for (VisitKey stop : planned) {
            Integer position = made.get(stop);
            if (position != null) {
                place = position + 1;
            } else if (wanted.contains(stop)) {
                places.put(stop, place);
            }
        }
        return places;
    }
}
