package dev.routebook.rest.extract;

import dev.routebook.application.extract.Extracted;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.forecast.TimeSource;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.table.Columns;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stop of a route. One that won't be made has no place in the order, and nothing planned.
 *
 * @param asked {@code null} without a request
 */
record VisitRow(
        UUID routeId,
        Route route,
        int index,
        @Nullable LatLng position,
        @Nullable VisitRequest asked,
        Extracted.Contents plan) {
    static final Columns<VisitRow> COLUMNS = new Columns<VisitRow>()
            .add("route_id", VisitRow::routeId)
            .add("shipment_index", row -> row.visit().shipmentIndex())
            .add("is_pickup", row -> row.visit().isPickup())
            .add("sequence", VisitRow::made, row -> row.index + 1)
            .add("vehicle_index", row -> row.route.vehicleIndex())
            .add("vehicle_label", row -> LabelRule.vehicle(row.route, row.plan.request()))
            .add("shipment_label", row -> LabelRule.shipment(row.visit(), row.plan.request()))
            .add("visit_label", row -> LabelRule.visit(row.visit(), row.plan.request()))
            .add("latitude", VisitRow::position, LatLng::latitude)
            .add("longitude", VisitRow::position, LatLng::longitude)
            .add("window_start", VisitRow::window, TimeWindow::startTime)
            .add("window_end", VisitRow::window, TimeWindow::endTime)
            .add("soft_window_start", VisitRow::window, TimeWindow::softStartTime)
            .add("soft_window_end", VisitRow::window, TimeWindow::softEndTime)
            .add("planned_start", VisitRow::made, row -> row.route.visitStart(row.index))
            .add("planned_end", VisitRow::made, row -> row.route.visitEnd(row.index))
            .add("baseline_start", row -> row.plan.day().baseline().get(VisitKey.of(row.visit())))
            .add("state", VisitRow::progress, StopProgress::state)
            .add("actual_start", VisitRow::progress, stop -> reported(stop.arrival()))
            .add("actual_end", VisitRow::progress, stop -> reported(stop.departure()))
            .add("travel_seconds", VisitRow::arriving, Transition::travel)
            .add(
                    "distance_meters",
                    VisitRow::arriving,
                    leg -> Columns.distance(leg.travelDistanceMeters(), leg.travel()))
            .add("wait_seconds", VisitRow::arriving, Transition::waitTime)
            .add("travel_estimate", VisitRow::arriving, Transition::estimate)
            .add("load_demands", row -> row.visit().loadDemands().toMap())
            .add(
                    "vehicle_loads",
                    VisitRow::made,
                    row -> row.route
                            .transitions()
                            .get(row.index + 1)
                            .vehicleLoads()
                            .toMap());

    static List<VisitRow> allOf(Extracted record) {
        Extracted.Contents plan = record.contents();
        List<VisitRow> rows = new ArrayList<>();
        for (int r = 0; r < plan.routeIds().size(); r++) {
            Route route = plan.plan().routes().get(r);
            Request request = plan.request() != null && plan.request().covers(route) ? plan.request() : null;
            RouteMap map = new RouteMap(route, request);
            for (int i = 0; i < route.visits().size(); i++) {
                rows.add(new VisitRow(
                        plan.routeIds().get(r),
                        route,
                        i,
                        map.stop(i).orElse(null),
                        request == null
                                ? null
                                : request.requestOf(route.visits().get(i)),
                        plan));
            }
        }
        return rows;
    }

    private Visit visit() {
        return route.visits().get(index);
    }

    private @Nullable VisitRow made() {
        return route.isPlaceholder(index) ? null : this;
    }

    private @Nullable Transition arriving() {
        return route.isPlaceholder(index) ? null : route.transitions().get(index);
    }

    private @Nullable TimeWindow window() {
        return asked == null ? null : SoftWindows.applying(route.visitStart(index), asked.timeWindows());
    }

    private @Nullable StopProgress progress() {
        return plan.day().stops().get(VisitKey.of(visit()));
    }

    private static @Nullable Instant reported(StopProgress.@Nullable Time time) {
        return time == null || time.source() != TimeSource.REPORTED ? null : time.value();
    }
}
