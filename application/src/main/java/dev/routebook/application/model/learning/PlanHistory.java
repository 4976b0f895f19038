package dev.routebook.application.model.learning;

import dev.routebook.application.model.Cause;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan's revisions have replaced, up to one of them.
 *
 * @param firstFrame its first revision, without the routes
 * @param firstRequest the first that it had; {@code null} if it has that one still
 * @param revisions from the second on
 */
public record PlanHistory(Plan firstFrame, @Nullable Request firstRequest, List<Entry> revisions) {

    /**
     * @param isLive whether its journal says that the plan was followed
     * @param replaced what each route that it revised was until then; empty for one that it added
     * @param request makes its request of the one before
     */
    public record Entry(
            int number,
            Author author,
            Instant time,
            boolean isLive,
            Map<UUID, Optional<Route>> replaced,
            UnaryOperator<Request> request) {}

    public record Author(Cause cause, String actor) {}
}
