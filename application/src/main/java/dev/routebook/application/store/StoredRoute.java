package dev.routebook.application.store;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One revision of a route, made at {@code updateTime}. */
public record StoredRoute(
        UUID id,
        @Nullable UUID planId,
        int revision,
        List<String> tags,
        Instant createTime,
        Instant updateTime,
        Findings findings,
        Document<Route> route) {}
