package dev.routebook.domain.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which item on one side is which on the other: by label where that is unique, and otherwise by index. */
final class Matching {
    /** Equal for the same item on both sides. */
    record Identity(String label, int index) implements Comparable<Identity> {
        // An order keeps a hash map quick even when labels collide.
        @Override
        public int compareTo(Identity other) {
            int byLabel = label.compareTo(other.label);
            return byLabel != 0 ? byLabel : Integer.compare(index, other.index);
        }
    }

    private final Set<String> ambiguous = new HashSet<>(Set.of(""));
    private final boolean labelled;

    /** Each side's labels, by index. */
    Matching(Map<Integer, String> before, Map<Integer, String> after) {
        for (Map<Integer, String> side : List.of(before, after)) {
            Set<String> seen = new HashSet<>();
            side.values().stream().filter(label -> !seen.add(label)).forEach(ambiguous::add);
        }
        labelled = hasLabels(before) && hasLabels(after);
    }

    Identity identify(int index, String label) {
        return labelled && !ambiguous.contains(label) ? new Identity(label, 0) : new Identity("", index);
    }

    private static boolean hasLabels(Map<Integer, String> side) {
        return side.values().stream().anyMatch(label -> !label.isEmpty());
    }
}
