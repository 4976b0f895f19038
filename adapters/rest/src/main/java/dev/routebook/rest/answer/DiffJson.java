package dev.routebook.rest.answer;

import dev.routebook.application.model.plan.PlanDiff;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.diff.ShipmentChange;
import dev.routebook.domain.route.Metrics;
import java.time.Duration;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Diff", description = "What changed. Unchanged shipments are left out.")
public record DiffJson(
        MetricsChange metrics,
        CostChange totalCost,
        List<ShipmentJson> shipments,
        @Nullable CountChange skippedShipmentCount,
        @Nullable CountChange skippedMandatoryShipmentCount) {
    @Schema(name = "CountChange", description = "A count on each side, and the difference. Only plans have these.")
    public record CountChange(int before, int after, int change) {
        static CountChange of(PlanDiff plans, ToIntFunction<PlanSummary> count) {
            int before = count.applyAsInt(plans.from());
            int after = count.applyAsInt(plans.to());
            return new CountChange(before, after, after - before);
        }
    }

    @Schema(name = "MetricsChange", description = "The metrics on each side, and their difference.")
    public record MetricsChange(Metrics before, Metrics after, Metrics change) {}

    @Schema(
            name = "CostChange",
            description = "The cost on each side, and the difference. Each is absent if it isn't known.")
    public record CostChange(
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double change) {
        public static CostChange between(@Nullable Double before, @Nullable Double after) {
            return new CostChange(
                    before, after, before == null || after == null ? null : Math.rint((after - before) * 1e6) / 1e6);
        }
    }

    @Schema(
            name = "ShipmentChange",
            description = "What became of a shipment. A vehicle goes by its label, or else its index.")
    public record ShipmentJson(
            String label,
            int shipmentIndex,
            ShipmentChange.Kind change,
            @Nullable String fromVehicle,
            @Nullable String toVehicle,
            @Nullable Duration shift) {
        static ShipmentJson of(ShipmentChange change) {
            return new ShipmentJson(
                    change.label(),
                    change.shipmentIndex(),
                    change.change(),
                    name(change.from()),
                    name(change.to()),
                    change.shift());
        }

        private static @Nullable String name(ShipmentChange.@Nullable Carrier vehicle) {
            return vehicle == null ? null : vehicle.name();
        }
    }

    public static DiffJson of(Diff diff) {
        return of(diff, null, null);
    }

    public static DiffJson of(PlanDiff plans) {
        return of(
                plans.diff(),
                CountChange.of(plans, PlanSummary::skippedShipmentCount),
                CountChange.of(plans, plan -> plan.totals().skippedMandatoryShipmentCount()));
    }

    private static DiffJson of(Diff diff, @Nullable CountChange skipped, @Nullable CountChange mandatory) {
        return new DiffJson(
                new MetricsChange(diff.before(), diff.after(), diff.change()),
                new CostChange(diff.costBefore(), diff.costAfter(), diff.costChange()),
                diff.shipments().stream().map(ShipmentJson::of).toList(),
                skipped,
                mandatory);
    }
}
