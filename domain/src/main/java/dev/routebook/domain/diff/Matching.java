package dev.routebook.domain.diff;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which item on one side is which on the other. Indices decide as long as the labels bear them out. Once an order
 * has been added to the request or taken from it they don't, and items that share a label are told apart by where they
 * stand among those that don't.
 */
final class Matching {
    private final List<Item> before;
    private final List<Item> after;
    private final Map<Integer, Integer> afterByBefore = new HashMap<>();
    private final Set<Integer> matchedAfter = new HashSet<>();

    /** Each side's items have distinct indices, and are in the order of its routes. */
    Matching(List<Item> earlier, List<Item> later) {
        // A kind of label that one side lacks altogether was left out, not changed.
        boolean ownLabels = bothHave(earlier, later, item -> !item.label().isEmpty());
        boolean visitLabels = bothHave(earlier, later, Item::hasVisitLabel);
        before = earlier.stream()
                .map(item -> item.keeping(ownLabels, visitLabels))
                .toList();
        after = later.stream().map(item -> item.keeping(ownLabels, visitLabels)).toList();

        Map<Integer, Item> beforeByIndex = before.stream().collect(toMap(Item::index, item -> item));
        boolean isRenumbered = isRenumbered(beforeByIndex);
        if (!isRenumbered) {
            matchByIndex(beforeByIndex);
        }
        if (matchedAfter.size() < Math.min(before.size(), after.size())) {
            matchUnique(Item::name);
            matchUnique(Item::fullName);
        }
        if (isRenumbered) {
            matchNamesakes();
        }
    }

    /** The later index of an earlier item. One that is gone gets a negative number of its own. */
    int identityOf(int indexBefore) {
        return afterByBefore.getOrDefault(indexBefore, -1 - indexBefore);
    }

    /** Whether some index now bears another item's labels, as opposed to new ones. */
    private boolean isRenumbered(Map<Integer, Item> beforeByIndex) {
        Set<String> lost = new HashSet<>();
        Set<String> gained = new HashSet<>();
        for (Item now : after) {
            Item was = beforeByIndex.get(now.index());
            if (was != null && (!was.label().equals(now.label()) || was.visitsContradict(now))) {
                Function<Item, String> name = was.label().equals(now.label()) ? Item::fullName : Item::name;
                lost.add(name.apply(was));
                gained.add(name.apply(now));
            }
        }
        return !lost.isEmpty() && (anyIsNamed(before, gained) || anyIsNamed(after, lost));
    }

    private void matchByIndex(Map<Integer, Item> beforeByIndex) {
        for (Item now : after) {
            Item was = beforeByIndex.get(now.index());
            if (was != null
                    && was.label().equals(now.label())
                    && !(was.label().isEmpty() && was.visitsContradict(now))) {
                match(was, now);
            }
        }
    }

    private void matchUnique(Function<Item, String> name) {
        Map<String, List<Item>> earlier = before.stream().collect(groupingBy(name));
        after.stream().collect(groupingBy(name)).forEach((key, now) -> {
            List<Item> was = earlier.getOrDefault(key, List.of());
            if (!key.isEmpty() && was.size() == 1 && now.size() == 1) {
                match(was.get(0), now.get(0));
            }
        });
    }

    /** From the surest sign to the weakest: their order in the request, on their route, on their vehicle, at all. */
    private void matchNamesakes() {
        Comparator<Item> byIndex = Comparator.comparingInt(Item::index);
        List<Item> beforeInRequest = before.stream().sorted(byIndex).toList();
        List<Item> afterInRequest = after.stream().sorted(byIndex).toList();
        Function<Item, String> onVehicle = item -> item.carrier() + " " + item.fullName();

        matchInOrder(beforeInRequest, afterInRequest, Item::fullName, Grouping.EQUAL_RUNS);
        matchInOrder(before, after, onVehicle, Grouping.RUNS);
        matchInOrder(before, after, onVehicle, Grouping.ALL);
        matchInOrder(beforeInRequest, afterInRequest, Item::fullName, Grouping.ALL);
    }

    /** A run is what stands between two items that are already matched. */
    private enum Grouping {
        EQUAL_RUNS,
        RUNS,
        ALL
    }

    private void matchInOrder(List<Item> earlier, List<Item> later, Function<Item, String> key, Grouping grouping) {
        Map<String, List<Item>> groups = unmatched(earlier, key, grouping, afterByBefore::get);
        unmatched(later, key, grouping, index -> matchedAfter.contains(index) ? index : null)
                .forEach((group, now) -> {
                    List<Item> was = groups.getOrDefault(group, List.of());
                    if (grouping != Grouping.EQUAL_RUNS || was.size() == now.size()) {
                        for (int i = 0; i < Math.min(was.size(), now.size()); i++) {
                            match(was.get(i), now.get(i));
                        }
                    }
                });
    }

    /** @param identity gives a matched item's later index */
    private static Map<String, List<Item>> unmatched(
            List<Item> items,
            Function<Item, String> key,
            Grouping grouping,
            Function<Integer, @Nullable Integer> identity) {
        Map<String, List<Item>> groups = new HashMap<>();
        Integer lastMatched = null;
        for (Item item : items) {
            Integer matched = identity.apply(item.index());
            if (matched == null) {
                groups.computeIfAbsent(lastMatched + " " + key.apply(item), unused -> new ArrayList<>())
                        .add(item);
            } else if (grouping != Grouping.ALL) {
                lastMatched = matched;
            }
        }
        return groups;
    }

    private void match(Item was, Item now) {
        if (!afterByBefore.containsKey(was.index()) && matchedAfter.add(now.index())) {
            afterByBefore.put(was.index(), now.index());
        }
    }

    private static boolean anyIsNamed(List<Item> items, Set<String> names) {
        return items.stream()
                .anyMatch(item ->
                        !item.name().isEmpty() && (names.contains(item.name()) || names.contains(item.fullName())));
    }

    private static boolean bothHave(List<Item> one, List<Item> other, Predicate<Item> test) {
        return one.stream().anyMatch(test) && other.stream().anyMatch(test);
    }
}
