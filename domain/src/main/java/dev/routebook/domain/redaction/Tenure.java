package dev.routebook.domain.redaction;

import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.OrderKey;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The revisions of a plan at which one order had its index. A restore may free an index, and an edit then give it to
 * somebody else's order.
 *
 * @param addedIn the order's own; see {@link OrderKey}
 * @param holders by the revision that brought each order to that index, the revision that first added it
 */
public record Tenure(int shipmentIndex, int addedIn, NavigableMap<Integer, Integer> holders) {
    /**
     * Of the order that had the index at that revision, or was the last to before it.
     *
     * @param journal the entries about the orders that have had the index
     */
    public static Tenure at(int shipmentIndex, int revision, List<JournalEntry> journal) {
        NavigableMap<Integer, Integer> holders = new TreeMap<>();
        journal.stream()
                .filter(entry -> entry.act().kind() == Act.Kind.ADDED)
                .forEach(entry -> holders.put(entry.revision(), entry.act().addedIn()));
        Map.Entry<Integer, Integer> then = holders.floorEntry(revision);
        return new Tenure(
                shipmentIndex,
                then != null
                        ? then.getValue()
                        : holders.isEmpty() ? 0 : holders.firstEntry().getValue(),
                holders);
    }

    public boolean holdsAt(int revision) {
        Map.Entry<Integer, Integer> then = holders.floorEntry(revision);
        return then == null || isOwn(then.getValue());
    }

    /** Whether no other order has had the index since. */
    public boolean isLast() {
        return holdsAt(Integer.MAX_VALUE);
    }

    /** The marks that other orders with its index have on what is kept about them. A request that is attached gives every order the mark 0. */
    public Set<Integer> others() {
        Set<Integer> others = holders.values().stream()
                .filter(holder -> !isOwn(holder))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!isLast()) {
            others.add(0);
        }
        return others;
    }

    private boolean isOwn(int holder) {
        return addedIn == 0 || holder == 0 || holder == addedIn;
    }
}
