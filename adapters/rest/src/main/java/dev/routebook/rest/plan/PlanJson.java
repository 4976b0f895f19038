package dev.routebook.rest.plan;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.call.Page;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.Totals;
import dev.routebook.rest.answer.FindingJson;
import dev.routebook.rest.route.RouteSummaryJson;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Plan", description = "A plan with its findings, and its routes in the response's order.")
public record PlanJson(@JsonUnwrapped Summary summary, List<FindingJson> findings, List<RouteSummaryJson> routes) {
    @Schema(name = "PlanSummary", description = "A plan's key figures. Its metrics are computed.")
    public record Summary(
            UUID id,
            String name,
            List<String> tags,
            Instant createTime,
            boolean hasRequest,
            Totals metrics,
            int skippedShipmentCount,
            FindingJson.Counts findingCounts,
            int revision,

            @Schema(description = "When this revision was made.")
            Instant updateTime,

            Status status,
            @Nullable UUID supersededBy,

            @Schema(description = "The solver in whose format it came.")
            Source source,

            String fleet,

            @Schema(description = "The zone that its days go by.")
            String timeZone,

            @Nullable String externalId) {
        static Summary of(PlanSummary plan) {
            return new Summary(
                    plan.id(),
                    plan.filing().name(),
                    plan.filing().tags(),
                    plan.createTime(),
                    plan.hasRequest(),
                    plan.totals(),
                    plan.skippedShipmentCount(),
                    FindingJson.Counts.of(plan.findingCounts()),
                    plan.revision(),
                    plan.updateTime(),
                    plan.status(),
                    plan.filing().supersededBy(),
                    plan.source(),
                    plan.fleet().name(),
                    plan.filing().timeZone().getId(),
                    ExternalId.nameOf(plan.filing().externalId()));
        }
    }

    @Schema(name = "PlanPage", description = "A page of plans. The last has no nextPageToken.")
    public record Listed(List<Summary> plans, @Nullable String nextPageToken) {
        public static Listed of(Page<PlanSummary> page) {
            return new Listed(page.map(Summary::of).items(), page.nextToken());
        }
    }

    public static PlanJson of(StoredPlan plan) {
        return new PlanJson(
                Summary.of(plan.summary()),
                FindingJson.of(plan.findings()),
                plan.routes().stream().map(RouteSummaryJson::of).toList());
    }
}
