package dev.routebook.domain.draft;

import dev.routebook.domain.journal.Act;
import dev.routebook.domain.order.OrderAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an edit's steps have left, beside the routes.
 *
 * @param acts those that comparing the plan before and after wouldn't show
 * @param refs the shipments that steps have added, by the names that later ones may use
 * @param carried the orders of other plans that go on in this one, by their index here
 */
public record Trail(
        List<Amendment> amendments, List<Act> acts, Map<String, Integer> refs, Map<Integer, OrderAddress> carried) {
    static final Trail NONE = new Trail(List.of(), List.of(), Map.of(), Map.of());

    Trail with(List<Amendment> more) {
        return new Trail(Stream.concat(amendments.stream(), more.stream()).toList(), acts, refs, carried);
    }

    /** Goods are handed over only to the vehicle that has them last. */
    public Trail with(Act act) {
        Stream<Act> kept = acts.stream()
                .filter(it -> !it.equals(act)
                        && !(it.kind() == Act.Kind.HANDED_OVER
                                && act.kind() == it.kind()
                                && it.index() == act.index()));
        return new Trail(amendments, Stream.concat(kept, Stream.of(act)).toList(), refs, carried);
    }

    public Trail naming(String ref, int shipmentIndex) {
        return new Trail(amendments, acts, plus(refs, ref, shipmentIndex), carried);
    }

    public Trail carrying(int shipmentIndex, OrderAddress origin) {
        return new Trail(amendments, acts, refs, plus(carried, shipmentIndex, origin));
    }

    Optional<Act> handOverOf(int shipmentIndex) {
        return acts.stream()
                .filter(act -> act.kind() == Act.Kind.HANDED_OVER && act.index() == shipmentIndex)
                .findFirst();
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return more;
    }
}
