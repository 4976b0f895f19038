package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.AGGREGATED_ROUTE_METRICS;
import static dev.routebook.formats.json.Field.COSTS;
import static dev.routebook.formats.json.Field.EARLIEST_VEHICLE_START_TIME;
import static dev.routebook.formats.json.Field.LATEST_VEHICLE_END_TIME;
import static dev.routebook.formats.json.Field.METRICS;
import static dev.routebook.formats.json.Field.REQUEST_LABEL;
import static dev.routebook.formats.json.Field.ROUTES;
import static dev.routebook.formats.json.Field.SKIPPED_MANDATORY_SHIPMENT_COUNT;
import static dev.routebook.formats.json.Field.SKIPPED_SHIPMENTS;
import static dev.routebook.formats.json.Field.TOTAL_COST;
import static dev.routebook.formats.json.Field.USED_VEHICLE_COUNT;
import static dev.routebook.formats.json.Field.VALIDATION_ERRORS;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import java.time.Instant;
import java.util.List;

/** Reads an {@code OptimizeToursResponse}. */
final class PlanReader {
    static final Schema PLAN = Schema.keeping(ROUTES, REQUEST_LABEL, SKIPPED_SHIPMENTS, VALIDATION_ERRORS, METRICS)
            .lasting("processedRequest")
            .perishable("totalCost");
    private static final Schema TOTALS = Schema.keeping(
            AGGREGATED_ROUTE_METRICS,
            USED_VEHICLE_COUNT,
            SKIPPED_MANDATORY_SHIPMENT_COUNT,
            EARLIEST_VEHICLE_START_TIME,
            LATEST_VEHICLE_END_TIME,
            COSTS,
            TOTAL_COST);

    private PlanReader() {}

    static Plan plan(Cursor in) {
        List<Route> routes = List.of();
        String label = "";
        List<SkippedShipment> skipped = List.of();
        List<ValidationError> errors = List.of();
        StatedTotals totals = null;
        Message plan = in.open(PLAN);
        while (plan.next()) {
            switch (plan.field()) {
                case ROUTES -> routes = routes(in);
                case REQUEST_LABEL -> label = in.string();
                case SKIPPED_SHIPMENTS -> skipped = in.list(Quota.Counted.SKIPPED_SHIPMENTS, RemarkReader::skipped);
                case VALIDATION_ERRORS -> errors = in.list(RemarkReader::validationError);
                case METRICS -> totals = totals(in);
                default -> throw plan.unhandled();
            }
        }
        return new Plan(routes, label, skipped, errors, totals, plan.extras());
    }

    static List<Route> routes(Cursor in) {
        return in.list(Quota.Counted.ROUTES, RouteReader::route);
    }

    private static StatedTotals totals(Cursor in) {
        StatedMetrics aggregated = null;
        Integer used = null;
        int skippedMandatory = 0;
        Instant earliest = null;
        Instant latest = null;
        Costs costs = Costs.NONE;
        double totalCost = 0;
        Message totals = in.open(TOTALS);
        while (totals.next()) {
            switch (totals.field()) {
                case AGGREGATED_ROUTE_METRICS -> aggregated = FigureReader.metrics(in);
                case USED_VEHICLE_COUNT -> used = Scalars.int32(in);
                case SKIPPED_MANDATORY_SHIPMENT_COUNT -> skippedMandatory = Scalars.int32(in);
                case EARLIEST_VEHICLE_START_TIME -> earliest = Times.time(in);
                case LATEST_VEHICLE_END_TIME -> latest = Times.time(in);
                case COSTS -> costs = FigureReader.costs(in);
                case TOTAL_COST -> totalCost = Scalars.real(in);
                default -> throw totals.unhandled();
            }
        }
        return new StatedTotals(
                aggregated, used, skippedMandatory, earliest, latest, costs, totalCost, totals.extras());
    }
}
