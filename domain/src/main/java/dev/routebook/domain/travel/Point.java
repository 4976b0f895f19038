package dev.routebook.domain.travel;

import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TagIndex;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a leg may begin or end.
 *
 * @param stop {@code null} for a vehicle's start or end
 * @param row in the request's matrices, or {@link TagIndex#OFF_MATRIX}
 */
public record Point(@Nullable Stop stop, Site arrival, Site departure, Set<String> tags, int row, int column) {

    /** A vehicle without a start or an end has no leg there. */
    public boolean isNowhere() {
        return stop == null && !arrival.isNamed();
    }

    /** Whether a vehicle that leaves this point is at the next already. Where both are in the matrices, those decide. */
    boolean isAt(Point next) {
        return (row != TagIndex.OFF_MATRIX && next.row != TagIndex.OFF_MATRIX)
                ? row == next.row
                : departure.isSameKerb(next.arrival);
    }

    /** Whether the next is at this very place, but must be reached from another side. */
    boolean turnsFor(Point next) {
        return departure.isNamed()
                && Objects.equals(departure.position(), next.arrival.position())
                && departure.placeId().equals(next.arrival.placeId())
                && !departure.isSameKerb(next.arrival);
    }
}
