package dev.routebook.application.model.event;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change, as it is to be told. It is written in the transaction of that change.
 *
 * @param subject the plan's or the route's id
 * @param fleet only its readers are told
 * @param data texts, numbers and lists of texts, all small
 */
public record Event(EventType type, UUID subject, @Nullable UUID planId, Fleet fleet, Map<String, Object> data) {

    private static final int LONGEST_LABEL = 256;
    private static final int MOST_IDS = 100;

    public static Event planStored(PlanSummary plan, String actor) {
        return ofPlan(EventType.PLAN_STORED, plan).by(actor);
    }

    public static Event planRevised(PlanSummary plan, Cause cause, String actor, Collection<UUID> routeIds) {
        return ofPlan(EventType.PLAN_REVISED, plan)
                .with("cause", cause)
                .by(actor)
                .with("revisedRouteCount", routeIds.size())
                .with(
                        "routeIds",
                        routeIds.stream().limit(MOST_IDS).map(UUID::toString).toList());
    }

    public static Event planUpdated(PlanSummary plan, String actor) {
        return ofPlan(EventType.PLAN_UPDATED, plan)
                .with("supersededBy", plan.filing().supersededBy())
                .by(actor);
    }

    public static Event planDeleted(UUID id, Fleet fleet, String name, boolean byRetention) {
        return of(EventType.PLAN_DELETED, id, id, fleet).with("name", name).with("byRetention", byRetention);
    }

    /** A move is told in both fleets, and tells neither of the other. */
    public static List<Event> updated(Event before, Event after) {
        return before.fleet.equals(after.fleet) ? List.of(after) : List.of(before.with("leftFleet", true), after);
    }

    public static Event routeUpdated(StoredRoute stored, String actor) {
        return ofRoute(
                        EventType.ROUTE_UPDATED,
                        stored.id(),
                        null,
                        stored.fleet(),
                        stored.route().read().vehicleLabel())
                .with("tags", stored.tags())
                .with("timeZone", stored.timeZone())
                .by(actor);
    }

    /** Of a lone route that has been stored, or revised. */
    public static Event routeWritten(StoredRoute stored, Cause cause, String actor) {
        Route route = stored.route().read();
        return ofRoute(
                        cause == Cause.CREATE ? EventType.ROUTE_STORED : EventType.ROUTE_REVISED,
                        stored.id(),
                        null,
                        stored.fleet(),
                        route.vehicleLabel())
                .with("revision", stored.revision())
                .with("routeTotalCost", stored.cost())
                .with("visitCount", route.visits().size())
                .with("cause", cause)
                .by(actor);
    }

    public static Event routeDeleted(UUID id, Fleet fleet, String vehicleLabel, boolean byRetention) {
        return ofRoute(EventType.ROUTE_DELETED, id, null, fleet, vehicleLabel).with("byRetention", byRetention);
    }

    /** @param changed the reports that came, or the one that was retracted */
    public static Event routeReported(
            UUID id, @Nullable UUID planId, Fleet fleet, Progress progress, List<StoredReport> changed) {
        return ofRoute(
                        EventType.ROUTE_REPORTED,
                        id,
                        planId,
                        fleet,
                        progress.forecast().vehicleLabel())
                .with("state", progress.forecast().state())
                .with("delay", progress.delay())
                .with("expectedEndTime", progress.forecast().route().vehicleEndTime())
                .with("retracted", !changed.get(0).stands())
                .with("reportCount", changed.size())
                .with(
                        "reportIds",
                        changed.stream().limit(MOST_IDS).map(StoredReport::id).toList());
    }

    public static Event ofRoute(EventType type, UUID id, @Nullable UUID planId, Fleet fleet, String vehicleLabel) {
        return of(type, id, planId, fleet).with("routeId", id).with("vehicleLabel", vehicleLabel);
    }

    /** For an order that is on no route. */
    public static Event ofPlan(EventType type, UUID planId, Fleet fleet) {
        return of(type, planId, planId, fleet);
    }

    /** It has no stage, since a report may change that between the change's decision and its commit. */
    public static Event detailsChanged(
            PlanSummary plan, int shipmentIndex, String label, String reference, @Nullable Slot slot, String actor) {
        Map<String, Object> data =
                new LinkedHashMap<>(ofPlan(EventType.ORDER_DETAILS_CHANGED, plan.id(), plan.fleet()).data);
        data.put("shipmentIndex", shipmentIndex);
        data.put("shipmentLabel", shortened(label));
        data.put("actor", shortened(actor));
        if (!reference.isEmpty()) {
            data.put("reference", reference);
        }
        return new Event(EventType.ORDER_DETAILS_CHANGED, plan.id(), plan.id(), plan.fleet(), data).in(slot);
    }

    public Event in(@Nullable Slot slot) {
        return slot == null ? this : with("slotStartTime", slot.startTime()).with("slotEndTime", slot.endTime());
    }

    /** The order whose reference it should carry, and lacks. That is looked up as it is written, since any change may tell of any order. */
    public Optional<OrderAddress> unreferenced() {
        boolean needsNone = type == EventType.ORDER_DETAILS_CHANGED
                || type == EventType.ORDER_ERASED
                || data.containsKey("removed");
        return planId != null && !needsNone && data.get("shipmentIndex") instanceof Integer index
                ? Optional.of(new OrderAddress(planId, index))
                : Optional.empty();
    }

    /** @param stage the order's once the change is made */
    public Event aboutOrder(int shipmentIndex, String label, Stage stage) {
        return with("shipmentIndex", shipmentIndex).with("shipmentLabel", label).with("stage", stage);
    }

    private static Event of(EventType type, UUID subject, @Nullable UUID planId, Fleet fleet) {
        return new Event(type, subject, planId, fleet, Map.of())
                .with("fleet", fleet)
                .with("planId", planId);
    }

    /** With who did it. */
    public Event by(String actor) {
        return with("actor", actor);
    }

    /** Leaves out what is absent, and cuts a long text short. */
    public Event with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, Object> more = new LinkedHashMap<>(data);
        boolean isPlain = value instanceof Number || value instanceof Boolean || value instanceof List;
        more.put(
                name,
                isPlain ? value : shortened(value instanceof Duration span ? Spans.format(span) : value.toString()));
        return new Event(type, subject, planId, fleet, more);
    }

    private static Event ofPlan(EventType type, PlanSummary plan) {
        return of(type, plan.id(), plan.id(), plan.fleet())
                .with("name", plan.filing().name())
                .with("tags", plan.filing().tags())
                .with("status", plan.status())
                .with("timeZone", plan.filing().timeZone())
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
