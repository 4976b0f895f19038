package dev.routebook.rest.extract;

import dev.routebook.application.extract.Extracted;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.domain.cost.OwnCosts;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.DetailsColumns;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of plans and of routes, which open no document of a plan. */
final class SummaryRows {
    record OfRoute(Filing filing, RouteSummary route, Driver driver) {}

    static final Columns<PlanSummary> PLANS = filed(new Columns<PlanSummary>(), PlanSummary::filing)
            .add("name", plan -> plan.filing().name())
            .add("superseded_by", plan -> plan.filing().supersededBy())
            .add("source", PlanSummary::source)
            .add("has_request", PlanSummary::hasRequest)
            .add("revision", PlanSummary::revision)
            .add("create_time", PlanSummary::createTime)
            .add("update_time", PlanSummary::updateTime)
            .add("start_time", plan -> plan.totals().earliestVehicleStartTime())
            .add("end_time", plan -> plan.totals().latestVehicleEndTime())
            .add("used_vehicle_count", plan -> plan.totals().usedVehicleCount())
            .add("skipped_shipment_count", PlanSummary::skippedShipmentCount)
            .add("skipped_mandatory_shipment_count", plan -> plan.totals().skippedMandatoryShipmentCount())
            .addMetrics(plan -> plan.totals().aggregatedRouteMetrics())
            .add("total_cost", plan -> plan.totals().totalCost())
            .add("penalty_cost", plan -> ownCost(plan, OwnCosts.PENALTY))
            .add("global_duration_cost", plan -> ownCost(plan, OwnCosts.GLOBAL_DURATION))
            .add("costs", plan -> new TreeMap<>(plan.totals().costs().byKey()))
            .add("violation_count", plan -> plan.findingCounts().violations())
            .add("warning_count", plan -> plan.findingCounts().warnings());

    static final Columns<OfRoute> ROUTES = filed(
                    new Columns<OfRoute>().add("route_id", it -> it.route.id()), OfRoute::filing)
            .add("revision", it -> it.route.revision())
            .add("vehicle_index", it -> it.route.vehicleIndex())
            .add("vehicle_label", it -> it.route.vehicleLabel())
            .add("used", it -> it.route.isUsed())
            .add("start_time", it -> it.route.vehicleStartTime())
            .add("end_time", it -> it.route.vehicleEndTime())
            .add("visit_count", it -> it.route.visitCount())
            .addMetrics(it -> it.route.metrics())
            .add("total_cost", it -> it.route.routeTotalCost())
            .add("violation_count", it -> it.route.findingCounts().violations())
            .add("warning_count", it -> it.route.findingCounts().warnings());

    static final Columns<OfRoute> ROUTES_WITH_DRIVERS = ROUTES.copy()
            .add("driver_name", it -> DetailsColumns.stated(it.driver.name()))
            .add("driver_phone", it -> DetailsColumns.stated(it.driver.phone()));

    private SummaryRows() {}

    static List<PlanSummary> plansOf(Extracted record) {
        return Stream.ofNullable(record.plan()).toList();
    }

    static List<OfRoute> routesOf(Extracted record, boolean withDrivers) {
        Filing filing = record.filing();
        List<RouteSummary> routes = record.routes();
        Map<UUID, Driver> drivers = withDrivers ? record.driversOf(routes) : Map.of();
        return routes.stream()
                .map(route -> new OfRoute(filing, route, drivers.getOrDefault(route.id(), Driver.NONE)))
                .toList();
    }

    private static <T> Columns<T> filed(Columns<T> columns, Function<T, Filing> filing) {
        return columns.add(
                        "external_id",
                        row -> ExternalId.nameOf(filing.apply(row).externalId()))
                .add("fleet", row -> filing.apply(row).fleet().name())
                .add("status", row -> filing.apply(row).status())
                .add("tags", row -> filing.apply(row).tags())
                .add("time_zone", row -> filing.apply(row).timeZone().getId());
    }

    private static @Nullable Double ownCost(PlanSummary plan, String key) {
        return plan.totals().lacksOwnCosts() ? null : plan.totals().costs().get(key);
    }
}
