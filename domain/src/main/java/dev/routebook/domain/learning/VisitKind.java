package dev.routebook.domain.learning;

import java.util.List;
import java.util.Set;

/** A visit's side and its visit types, in order. */
public record VisitKind(boolean isPickup, List<String> types) {
    /** Routebook's own types say nothing of the work. */
    private static final String OWN_TYPE = "routebook-";

    public static VisitKind of(boolean isPickup, Set<String> types) {
        return new VisitKind(
                isPickup,
                types.stream()
                        .filter(type -> !type.startsWith(OWN_TYPE))
                        .sorted()
                        .toList());
    }
}
