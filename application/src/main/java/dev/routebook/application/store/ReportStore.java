package dev.routebook.application.store;

import dev.routebook.application.event.Event;
import dev.routebook.application.event.Risks;
import dev.routebook.domain.progress.Actuals;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps drivers' reports. Each call is atomic, and waits for nothing but a commit to that very route. */
public interface ReportStore {

    /** @param plan its newest revision; {@code null} for a lone route, which is always active */
    record Reported(@Nullable PlanStamp plan, Status status, ReportLog log) {}

    /**
     * A log's next version.
     *
     * @param routeRevision the one that it was worked out from, like {@code seen}
     * @param next with reports added at its end, or with one retracted
     */
    record Change(
            UUID routeId,
            int routeRevision,
            ReportLog seen,
            ReportLog next,
            Actuals actuals,
            Risks risks,
            Event event) {}

    /** Empty if there is no such route. */
    Optional<Reported> of(UUID routeId);

    /** By route, for those that have had any report. */
    Map<UUID, ReportLog> ofPlan(UUID planId);

    /** The same for just these routes. */
    Map<UUID, ReportLog> ofRoutes(Collection<UUID> routeIds);

    /** Writes nothing, and returns false, if the route or its log has changed, or it takes no more reports. */
    boolean commit(Change change);

    /** Some routes that were due for a look by then. No other caller gets them for a while. */
    List<UUID> claimDue(Instant by, int most);

    /** Tells of what is new in these risks, unless the route or its reports have changed since. */
    boolean note(Risks risks, int routeRevision, int version);
}
