package dev.routebook.formats.json.response;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.List;

/** Reads an {@code OptimizeToursResponse}. */
public final class PlanReader {
    /** The mark in which a zip keeps what its request can't hold. */
    public static final String ORIGINALS = "routebookOriginals";

    public static final MessageReader<Plan> PLAN = plan();

    private PlanReader() {}

    public static List<Route> routes(Cursor in) {
        return RouteScreening.admit(in.list(ReadBudget.Counted.ROUTES, RouteReader.CANDIDATE), false);
    }

    private static MessageReader<Plan> plan() {
        Schema plan = Schema.keeping();
        var routes = plan.list("routes", ReadBudget.Counted.ROUTES, RouteReader.CANDIDATE);
        var label = plan.text("requestLabel");
        var skipped = plan.list("skippedShipments", ReadBudget.Counted.SKIPPED_SHIPMENTS, RemarkReader.skipped());
        var errors = plan.list("validationErrors", RemarkReader.validationError());
        var totals = plan.optional("metrics", totals());
        var unrouted = plan.list("routebookUnroutedVisits", ReadBudget.Counted.VISITS, RouteReader.visit());
        plan.lasting("processedRequest", ORIGINALS);
        plan.perishable("totalCost");
        return plan.into(read -> {
            boolean isGoogles = !read.get(label).isEmpty() || !read.get(skipped).isEmpty();
            return new Plan(
                    RouteScreening.admit(read.get(routes), isGoogles),
                    read.get(label),
                    read.get(skipped),
                    read.get(errors),
                    read.get(totals),
                    read.extras(),
                    read.get(unrouted));
        });
    }

    private static MessageReader<StatedTotals> totals() {
        Schema totals = Schema.keeping();
        var aggregated = totals.optional("aggregatedRouteMetrics", FigureReader.metrics());
        var used = totals.optional("usedVehicleCount", Scalars::int32);
        var skippedMandatory = totals.int32("skippedMandatoryShipmentCount");
        var earliest = totals.time("earliestVehicleStartTime");
        var latest = totals.time("latestVehicleEndTime");
        var costs = totals.field("costs", FigureReader::costs, Costs.NONE);
        var totalCost = totals.real("totalCost");
        return totals.into(read -> new StatedTotals(
                read.get(aggregated),
                read.get(used),
                read.get(skippedMandatory),
                read.get(earliest),
                read.get(latest),
                read.get(costs),
                read.get(totalCost),
                read.extras()));
    }
}
