package dev.routebook.application.progress;

import dev.routebook.application.event.Risks;
import dev.routebook.application.revision.OpenPlan;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.Status;
import dev.routebook.domain.progress.Progress;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.time.Instant;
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

    @Nullable
    UUID planId() {
        return plan == null ? null : plan.summary().id();
    }

    Risks risks(Progress progress, Status status, Instant at) {
        return new Risks(
                id,
                planId(),
                progress,
                at,
                status == Status.ACTIVE && !log.standing().isEmpty());
    }

    int baselineRevision() {
        return log.baselineRevision().orElse(revision);
    }
}
