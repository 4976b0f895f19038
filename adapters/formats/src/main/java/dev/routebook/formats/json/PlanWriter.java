package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.AGGREGATED_ROUTE_METRICS;
import static dev.routebook.formats.json.Field.CODE;
import static dev.routebook.formats.json.Field.COSTS;
import static dev.routebook.formats.json.Field.DISPLAY_NAME;
import static dev.routebook.formats.json.Field.EARLIEST_VEHICLE_START_TIME;
import static dev.routebook.formats.json.Field.ERROR_MESSAGE;
import static dev.routebook.formats.json.Field.EXAMPLE_EXCEEDED_CAPACITY_TYPE;
import static dev.routebook.formats.json.Field.EXAMPLE_VEHICLE_INDEX;
import static dev.routebook.formats.json.Field.FIELDS;
import static dev.routebook.formats.json.Field.INDEX;
import static dev.routebook.formats.json.Field.KEY;
import static dev.routebook.formats.json.Field.LABEL;
import static dev.routebook.formats.json.Field.LATEST_VEHICLE_END_TIME;
import static dev.routebook.formats.json.Field.METRICS;
import static dev.routebook.formats.json.Field.NAME;
import static dev.routebook.formats.json.Field.OFFENDING_VALUES;
import static dev.routebook.formats.json.Field.REASONS;
import static dev.routebook.formats.json.Field.REQUEST_LABEL;
import static dev.routebook.formats.json.Field.ROUTES;
import static dev.routebook.formats.json.Field.SKIPPED_MANDATORY_SHIPMENT_COUNT;
import static dev.routebook.formats.json.Field.SKIPPED_SHIPMENTS;
import static dev.routebook.formats.json.Field.SUB_FIELD;
import static dev.routebook.formats.json.Field.TOTAL_COST;
import static dev.routebook.formats.json.Field.USED_VEHICLE_COUNT;
import static dev.routebook.formats.json.Field.VALIDATION_ERRORS;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.ValidationError;
import java.io.IOException;

/** Writes the fields of an {@code OptimizeToursResponse}. */
final class PlanWriter {
    private PlanWriter() {}

    static void plan(Plan plan, Pen pen) throws IOException {
        pen.listEvenIfEmpty(ROUTES, plan.routes(), RouteWriter::route);
        frame(plan, pen);
    }

    /** Everything but the routes. */
    static void frame(Plan plan, Pen pen) throws IOException {
        pen.text(REQUEST_LABEL, plan.requestLabel());
        pen.list(SKIPPED_SHIPMENTS, plan.skippedShipments(), PlanWriter::skipped);
        pen.list(VALIDATION_ERRORS, plan.validationErrors(), PlanWriter::validationError);
        pen.object(METRICS, plan.metrics(), PlanWriter::totals);
        pen.extras(plan.extras());
    }

    private static void totals(StatedTotals totals, Pen pen) throws IOException {
        pen.object(AGGREGATED_ROUTE_METRICS, totals.aggregatedRouteMetrics(), RouteWriter::metrics);
        pen.number(SKIPPED_MANDATORY_SHIPMENT_COUNT, totals.skippedMandatoryShipmentCount());
        pen.statedNumber(USED_VEHICLE_COUNT, totals.usedVehicleCount());
        pen.time(EARLIEST_VEHICLE_START_TIME, totals.earliestVehicleStartTime());
        pen.time(LATEST_VEHICLE_END_TIME, totals.latestVehicleEndTime());
        pen.costs(COSTS, totals.costs());
        pen.number(TOTAL_COST, totals.totalCost());
        pen.extras(totals.extras());
    }

    private static void skipped(SkippedShipment skipped, Pen pen) throws IOException {
        pen.number(INDEX, skipped.index());
        pen.text(LABEL, skipped.label());
        pen.list(REASONS, skipped.reasons(), PlanWriter::reason);
        pen.extras(skipped.extras());
    }

    private static void reason(SkippedShipment.Reason reason, Pen pen) throws IOException {
        if (reason.code().matches("\\d{1,9}")) {
            pen.number(CODE, Integer.parseInt(reason.code()));
        } else {
            pen.text(CODE, reason.code());
        }
        pen.statedNumber(EXAMPLE_VEHICLE_INDEX, reason.exampleVehicleIndex());
        pen.text(EXAMPLE_EXCEEDED_CAPACITY_TYPE, reason.exampleExceededCapacityType());
        pen.extras(reason.extras());
    }

    private static void validationError(ValidationError error, Pen pen) throws IOException {
        pen.number(CODE, error.code());
        pen.text(DISPLAY_NAME, error.displayName());
        pen.list(FIELDS, error.fields(), PlanWriter::reference);
        pen.text(ERROR_MESSAGE, error.errorMessage());
        pen.text(OFFENDING_VALUES, error.offendingValues());
        pen.extras(error.extras());
    }

    private static void reference(ValidationError.FieldReference reference, Pen pen) throws IOException {
        pen.text(NAME, reference.name());
        pen.statedNumber(INDEX, reference.index());
        pen.statedText(KEY, reference.key());
        pen.object(SUB_FIELD, reference.subField(), PlanWriter::reference);
        pen.extras(reference.extras());
    }
}
