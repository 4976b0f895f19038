package dev.routebook.domain.account;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.diff.KeptOrder;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what an edit did to the order of a route's stops from what its driver had done to it by then. */
final class EditedOrder {
    private EditedOrder() {}

    /**
     * The stops as they would come if the driver had kept to each plan.
     *
     * @param paper that same order, before the edit
     * @param before the route as it was stored, like {@code after}
     */
    static List<Visit> of(Route paper, Route before, Route after) {
        List<Visit> edited = inPlannedOrder(after);
        Map<VisitKey, Visit> present = new HashMap<>();
        edited.forEach(visit -> present.put(VisitKey.of(visit), visit));
        Set<VisitKey> moved = moved(before, after);
        List<VisitKey> order = new ArrayList<>(paper.visits().stream()
                .map(VisitKey::of)
                .filter(stop -> present.containsKey(stop) && !moved.contains(stop))
                .toList());
        Map<VisitKey, Integer> kept = new HashMap<>();
        order.forEach(stop -> kept.put(stop, kept.size()));

        // Each of the others goes after all that the edit has before it.
        Map<Integer, List<VisitKey>> inserted = new HashMap<>();
        int place = 0;
        for (Visit visit : edited) {
            VisitKey stop = VisitKey.of(visit);
            Integer position = kept.get(stop);
            if (position != null) {
                place = Math.max(place, position + 1);
            } else {
                int latest = stop.isPickup() ? kept.getOrDefault(stop.other(), place) : place;
                inserted.computeIfAbsent(Math.min(place, latest), first -> new ArrayList<>())
                        .add(stop);
            }
        }
        return IntStream.rangeClosed(0, order.size())
                .boxed()
                .flatMap(i -> Stream.concat(
                        inserted.getOrDefault(i, List.of()).stream(),
                        order.subList(i, Math.min(i + 1, order.size())).stream()))
                .map(stop -> requireNonNull(present.get(stop)))
                .toList();
    }

    /** Stops that were served, passed over, given up or to be tried again are where the day has put them. */
    private static Set<VisitKey> moved(Route before, Route after) {
        Map<VisitKey, Integer> ranks = new HashMap<>();
        inPlannedOrder(before).forEach(visit -> ranks.put(VisitKey.of(visit), ranks.size()));
        int served = Math.min(after.reportedLegs(), after.visits().size());
        int reached = after.visits().subList(0, served).stream()
                .mapToInt(visit -> ranks.getOrDefault(VisitKey.of(visit), -1))
                .max()
                .orElse(-1);
        List<VisitKey> open = IntStream.range(served, after.visits().size())
                .filter(i -> !after.isPlaceholder(i))
                .mapToObj(i -> VisitKey.of(after.visits().get(i)))
                .filter(stop -> ranks.getOrDefault(stop, -1) > reached
                        && !after.stopMarks().retried().containsKey(stop))
                .toList();
        BitSet kept = KeptOrder.of(
                open.stream().mapToInt(stop -> requireNonNull(ranks.get(stop))).toArray());
        return IntStream.range(0, open.size())
                .filter(i -> !kept.get(i))
                .mapToObj(open::get)
                .collect(Collectors.toSet());
    }

    private static List<Visit> inPlannedOrder(Route route) {
        return Placeholders.plannedOrder(route).stream()
                .map(route.visits()::get)
                .toList();
    }
}
