package dev.routebook.application.progress;

import dev.routebook.application.revision.OpenPlan;
import dev.routebook.application.store.ReportLog;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A route's newest revision, with all that its progress follows from.
 *
 * @param plan {@code null} for a lone route
 */
record FollowedRoute(
        UUID id, int revision, Route route, @Nullable OpenPlan plan, ReportLog log) {

    static FollowedRoute in(OpenPlan plan, int position, ReportLog log) {
        OpenPlan.Entry entry = plan.routes().get(position);
        return new FollowedRoute(
                entry.id(), entry.revision(), plan.plan().routes().get(position), plan, log);
    }

    @Nullable
    Request request() {
        return plan == null ? null : plan.request();
    }

    FollowedRoute with(ReportLog next) {
        return new FollowedRoute(id, revision, route, plan, next);
    }

    int baselineRevision() {
        return log.baselineRevision().orElse(revision);
    }
}
