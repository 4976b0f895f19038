package dev.routebook.application.model.search;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How statistics are split into groups.
 *
 * @param zone that of days; {@code null} for each plan's own
 * @param isDisjoint whether groups, and periods that follow one another, add up to the whole
 */
public record Split(List<Grouping> groupings, @Nullable ZoneId zone, boolean isDisjoint) {
    public Split applied() {
        return new Split(Grouping.applied(groupings), zone, isDisjoint);
    }
}
