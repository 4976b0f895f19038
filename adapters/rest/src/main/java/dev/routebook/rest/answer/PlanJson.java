package dev.routebook.rest.answer;

import dev.routebook.application.search.Page;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.plan.Totals;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** In a list, a plan has no findings and routes. */
public record PlanJson(
        UUID id,
        String name,
        List<String> tags,
        Instant createTime,
        boolean hasRequest,
        TotalsJson metrics,
        int skippedShipmentCount,
        FindingJson.Counts findingCounts,
        @Nullable List<FindingJson> findings,
        @Nullable List<RouteSummaryJson> routes) {

    /** Google's {@code OptimizeToursResponse.Metrics}, computed. */
    public record TotalsJson(
            MetricsJson aggregatedRouteMetrics,
            int usedVehicleCount,
            int skippedMandatoryShipmentCount,
            @Nullable Instant earliestVehicleStartTime,
            @Nullable Instant latestVehicleEndTime,
            Map<String, Double> costs,
            double totalCost) {
        static TotalsJson of(Totals totals) {
            return new TotalsJson(
                    MetricsJson.of(totals.aggregatedRouteMetrics()),
                    totals.usedVehicleCount(),
                    totals.skippedMandatoryShipmentCount(),
                    totals.earliestVehicleStartTime(),
                    totals.latestVehicleEndTime(),
                    totals.costs().byKey(),
                    totals.totalCost());
        }
    }

    public record Listed(List<PlanJson> plans, @Nullable String nextPageToken) {
        public static Listed of(Page<PlanSummary> page) {
            return new Listed(page.map(plan -> PlanJson.of(plan, null, null)).items(), page.nextToken());
        }
    }

    public static PlanJson of(StoredPlan plan) {
        return of(
                plan.summary(),
                FindingJson.of(plan.findings()),
                plan.routes().stream().map(RouteSummaryJson::of).toList());
    }

    private static PlanJson of(
            PlanSummary plan, @Nullable List<FindingJson> findings, @Nullable List<RouteSummaryJson> routes) {
        return new PlanJson(
                plan.id(),
                plan.labels().name(),
                plan.labels().tags(),
                plan.createTime(),
                plan.hasRequest(),
                TotalsJson.of(plan.totals()),
                plan.skippedShipmentCount(),
                FindingJson.Counts.of(plan.findingCounts()),
                findings,
                routes);
    }
}
