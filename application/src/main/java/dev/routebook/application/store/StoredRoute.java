package dev.routebook.application.store;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a route, made at {@code updateTime}.
 *
 * @param retagCount how often its tags have changed, which makes no revision
 */
public record StoredRoute(
        UUID id,
        @Nullable UUID planId,
        int revision,
        List<String> tags,
        Instant createTime,
        Instant updateTime,
        Findings findings,
        Document<Route> route,
        int retagCount) {
    public StoredRoute(
            UUID id,
            @Nullable UUID planId,
            int revision,
            List<String> tags,
            Instant createTime,
            Instant updateTime,
            Findings findings,
            Document<Route> route) {
        this(id, planId, revision, tags, createTime, updateTime, findings, route, 0);
    }

    public StoredRoute with(Findings newFindings, Document<Route> newRoute) {
        return new StoredRoute(id, planId, revision, tags, createTime, updateTime, newFindings, newRoute, retagCount);
    }
}
