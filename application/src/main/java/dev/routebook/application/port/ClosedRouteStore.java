package dev.routebook.application.port;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.domain.account.Balance;
import dev.routebook.domain.learning.Measurements;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the account and the measurements of each closed route, for statistics and for learning. All of it follows from
 * the plan and the reports, and the store forgets it when either changes.
 */
public interface ClosedRouteStore {

    /**
     * Routes of one plan that seem to have closed, and of which nothing is kept.
     *
     * @param planId a lone route's own id
     * @param versions of their reports, by route
     * @param areLast whether the plan has no other route of which nothing is kept
     */
    record Due(UUID planId, Map<UUID, Integer> versions, boolean areLast) {}

    /**
     * @param day on which it started, by its plan's clock
     * @param account {@code null} if the plan has none
     */
    record Closed(Instant start, LocalDate day, @Nullable Balance account, Measurements measurements) {}

    /**
     * @param plan as it was seen; {@code null} for a lone route
     * @param closed those of the routes that are closed indeed, and have a request
     * @param rest all that the plan's account has beyond its used routes, once they have all closed
     */
    record Found(
            @Nullable PlanSummary plan,
            Map<UUID, Closed> closed,
            @Nullable Balance rest) {}

    /** The newest plan before that one. */
    Optional<Due> nextDue(Fleets scope, Instant now, @Nullable UUID before);

    long countDue(Fleets scope, Instant now);

    /** Keeps nothing, and says so, if the plan or its reports have changed meanwhile. */
    boolean keep(Due due, Found found);
}
