package dev.routebook.application.model.search;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Status;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans that have all the tags, exactly the name, and a vehicle time span that overlaps the period.
 *
 * @param statuses any of these, or any at all if there are none
 * @param nameWords each is the start of a word of the name
 * @param fleets any of these, or any at all if there are none
 */
public record PlanFilter(
        List<String> tags,
        @Nullable String name,
        Period period,
        Set<Status> statuses,
        Set<String> nameWords,
        Set<Fleet> fleets,
        @Nullable String externalId) {}
