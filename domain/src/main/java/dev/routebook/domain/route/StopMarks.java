package dev.routebook.domain.route;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What edits during the day have noted of a route's stops.
 *
 * @param retried the stops that are to be made again, each with the time of the outcome that no longer counts
 * @param places for each {@linkplain Placeholders placeholder}, how many of the other visits came before its stop
 * @param withoutGoods the shipments whose goods this vehicle can't get
 */
public record StopMarks(Map<VisitKey, Instant> retried, Map<VisitKey, Integer> places, Set<Integer> withoutGoods) {
    public static final StopMarks NONE = new StopMarks(Map.of(), Map.of(), Set.of());

    public StopMarks {
        retried = Map.copyOf(retried);
        places = Map.copyOf(places);
        withoutGoods = Set.copyOf(withoutGoods);
    }

    public StopMarks retrying(VisitKey stop, Instant outcomeTime) {
        Map<VisitKey, Instant> more = new HashMap<>(retried);
        more.put(stop, outcomeTime);
        return new StopMarks(more, places, withoutGoods);
    }

    public StopMarks withPlaces(Map<VisitKey, Integer> others) {
        return new StopMarks(retried, others, withoutGoods);
    }

    public StopMarks lackingGoods(Set<Integer> shipments) {
        return new StopMarks(retried, places, shipments);
    }

    /** Whether the stop won't be made. An export says so too, though it leaves the placeholder out. */
    public boolean isGivenUp(VisitKey stop) {
        return places.containsKey(stop);
    }

    /** Each stop that has a mark, in order. */
    public List<VisitKey> stops() {
        return Stream.of(
                        retried.keySet().stream(),
                        places.keySet().stream(),
                        withoutGoods.stream().map(shipment -> new VisitKey(shipment, false)))
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
    }
}
