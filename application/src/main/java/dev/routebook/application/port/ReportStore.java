package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.plan.Source;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads drivers' reports. Apart from {@link #of}, each call takes the ids of what has been found already. */
public interface ReportStore {
    /**
     * @param plan its newest revision; {@code null} for a lone route, which is always active, and in Google's format
     * @param followedByOthers from when its plan is followed without this route's reports, if it is
     * @param carriedTo by shipment index, the active plans in which orders of its plan go on
     * @param mayHaveMarks false if none of its plan's orders has a slot or has been erased, which spares a report looking
     */
    record Reported(
            @Nullable PlanStamp plan,
            boolean hasRequest,
            Source source,
            Status status,
            Fleet fleet,
            ReportLog log,
            @Nullable Instant followedByOthers,
            Map<Integer, Sequel> carriedTo,
            boolean mayHaveMarks) {
        public Reported with(ReportLog next) {
            return new Reported(
                    plan, hasRequest, source, status, fleet, next, followedByOthers, carriedTo, mayHaveMarks);
        }

        /** Empty if nothing is set to make its plan followed. */
        public Optional<Instant> followedFrom() {
            return Stream.concat(Stream.ofNullable(followedByOthers), log.firstReportTime().stream())
                    .filter(any -> status == Status.ACTIVE)
                    .min(Comparator.naturalOrder());
        }

        public boolean isFollowedAt(Instant time) {
            return followedFrom().filter(from -> !from.isAfter(time)).isPresent();
        }
    }

    /** Empty if there is no such route. */
    Optional<Reported> of(Fleets scope, UUID routeId);

    /** @param standing how many of its reports haven't been retracted */
    record Tally(int version, int standing) {}

    /**
     * @param tallies by route, once the plan has had a report or a link
     * @param followedFrom its first report's time, or if it has a link the time at which its first vehicle is due
     */
    record Overview(Map<UUID, Tally> tallies, @Nullable Instant followedFrom, Map<Integer, Sequel> carriedTo) {}

    Overview overviewOf(UUID planId);

    /** As in its overview. */
    Optional<Instant> followedFrom(UUID planId);

    /** By route, for those of them that are watched. */
    Map<UUID, ReportLog> ofRoutes(Collection<UUID> routeIds);

    /** Whether the plan has a report that hasn't been retracted. */
    boolean anyStandIn(UUID planId);

    /** The same for one route. */
    boolean anyStandOn(UUID routeId);

    /** Some routes that were due for a look by then. No other caller gets them for a while. */
    List<UUID> claimDue(Instant by, int most);
}
