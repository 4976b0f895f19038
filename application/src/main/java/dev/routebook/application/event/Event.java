package dev.routebook.application.event;

import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.StoredReport;
import dev.routebook.domain.progress.Progress;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change, as it is to be told. It is written in the transaction of that change.
 *
 * @param subject the plan's or the route's id
 * @param data texts, numbers and lists of texts, all small
 */
public record Event(EventType type, UUID subject, @Nullable UUID planId, Map<String, Object> data) {

    private static final int LONGEST_LABEL = 256;
    private static final int MOST_IDS = 100;

    public static Event planStored(PlanSummary plan, String actor) {
        return ofPlan(EventType.PLAN_STORED, plan).with("actor", actor);
    }

    public static Event planRevised(PlanSummary plan, Revision.Cause cause, String actor, Collection<UUID> routeIds) {
        return ofPlan(EventType.PLAN_REVISED, plan)
                .with("cause", cause)
                .with("actor", actor)
                .with("revisedRouteCount", routeIds.size())
                .with(
                        "routeIds",
                        routeIds.stream().limit(MOST_IDS).map(UUID::toString).toList());
    }

    public static Event planUpdated(PlanSummary plan) {
        return ofPlan(EventType.PLAN_UPDATED, plan).with("supersededBy", plan.supersededBy());
    }

    public static Event planDeleted(UUID id, String name, boolean byRetention) {
        return new Event(EventType.PLAN_DELETED, id, id, Map.of())
                .with("planId", id)
                .with("name", name)
                .with("byRetention", byRetention);
    }

    /** Of a lone route that has been stored, or revised. */
    public static Event routeWritten(RouteSummary route, Revision.Cause cause, String actor) {
        return ofRoute(
                        cause == Revision.Cause.CREATE ? EventType.ROUTE_STORED : EventType.ROUTE_REVISED,
                        route.id(),
                        null,
                        route.vehicleLabel())
                .with("revision", route.revision())
                .with("routeTotalCost", route.routeTotalCost())
                .with("visitCount", route.visitCount())
                .with("cause", cause)
                .with("actor", actor);
    }

    public static Event routeDeleted(UUID id, String vehicleLabel, boolean byRetention) {
        return ofRoute(EventType.ROUTE_DELETED, id, null, vehicleLabel).with("byRetention", byRetention);
    }

    /** @param changed the reports that came, or the one that was retracted */
    public static Event routeReported(UUID id, @Nullable UUID planId, Progress progress, List<StoredReport> changed) {
        return ofRoute(EventType.ROUTE_REPORTED, id, planId, progress.forecast().vehicleLabel())
                .with("state", progress.forecast().state())
                .with("delay", progress.delay())
                .with("expectedEndTime", progress.forecast().route().vehicleEndTime())
                .with("retracted", !changed.get(0).stands())
                .with("reportCount", changed.size())
                .with(
                        "reportIds",
                        changed.stream().limit(MOST_IDS).map(StoredReport::id).toList());
    }

    static Event ofRoute(EventType type, UUID id, @Nullable UUID planId, String vehicleLabel) {
        return new Event(type, id, planId, Map.of())
                .with("routeId", id)
                .with("planId", planId)
                .with("vehicleLabel", vehicleLabel);
    }

    /** Leaves out what is absent, and cuts a long text short. */
    Event with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, Object> more = new LinkedHashMap<>(data);
        boolean isPlain = value instanceof Number || value instanceof Boolean || value instanceof List;
        more.put(
                name,
                isPlain ? value : shortened(value instanceof Duration span ? Spans.format(span) : value.toString()));
        return new Event(type, subject, planId, more);
    }

    private static Event ofPlan(EventType type, PlanSummary plan) {
        return new Event(type, plan.id(), plan.id(), Map.of())
                .with("planId", plan.id())
                .with("name", plan.labels().name())
                .with("tags", plan.labels().tags())
                .with("status", plan.status())
                .with("revision", plan.revision())
                .with("totalCost", plan.totals().totalCost())
                .with("usedVehicleCount", plan.totals().usedVehicleCount())
                .with("skippedShipmentCount", plan.skippedShipmentCount())
                .with("violationCount", plan.findingCounts().violations());
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_LABEL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL));
    }
}
