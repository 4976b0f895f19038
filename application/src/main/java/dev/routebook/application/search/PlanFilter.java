package dev.routebook.application.search;

import dev.routebook.application.store.Status;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans that have all the tags, exactly the name, and a vehicle time span that overlaps the period.
 *
 * @param statuses any of these, or any at all if there are none
 * @param nameWords each is the start of a word of the name
 */
public record PlanFilter(
        List<String> tags, @Nullable String name, Period period, Set<Status> statuses, Set<String> nameWords) {
    public PlanFilter(List<String> tags, @Nullable String name, Period period) {
        this(tags, name, period, Set.of(), Set.of());
    }
}
