package dev.routebook.application.model.route;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Ids;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a route, made at {@code updateTime}.
 *
 * @param cost {@code null} if it isn't known
 * @param amendCount how often its tags, its cost or its history have changed in ways that make no revision
 */
public record StoredRoute(
        UUID id,
        @Nullable UUID planId,
        int revision,
        List<String> tags,
        Fleet fleet,
        ZoneId timeZone,
        Instant updateTime,
        Findings findings,
        @Nullable Double cost,
        Document<Route> route,
        int amendCount,
        @Nullable ExternalId externalId) {

    public Instant createTime() {
        return Ids.timeOf(id);
    }

    public StoredRoute with(Findings newFindings, @Nullable Double newCost, Document<Route> newRoute) {
        return new StoredRoute(
                id,
                planId,
                revision,
                tags,
                fleet,
                timeZone,
                updateTime,
                newFindings,
                newCost,
                newRoute,
                amendCount,
                externalId);
    }

    /** Replicas' clocks differ, but a history only runs forward. */
    public StoredRoute revisedAt(Instant time) {
        return new StoredRoute(
                id,
                planId,
                revision + 1,
                tags,
                fleet,
                timeZone,
                Spans.max(updateTime, time),
                findings,
                cost,
                route,
                amendCount,
                externalId);
    }

    public StoredRoute filedAs(Filing other) {
        return new StoredRoute(
                id,
                planId,
                revision,
                other.tags(),
                other.fleet(),
                other.timeZone(),
                updateTime,
                findings,
                cost,
                route,
                amendCount + 1,
                externalId);
    }

    public boolean agreesWith(CheckedRoute checked) {
        return findings.equals(checked.findings()) && Objects.equals(cost, Cost.totalOf(checked.cost()));
    }
}
