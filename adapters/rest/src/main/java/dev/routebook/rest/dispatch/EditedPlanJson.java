package dev.routebook.rest.dispatch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.dispatch.EditedPlan;
import dev.routebook.application.dispatch.MergeReplan;
import dev.routebook.domain.details.BrokenPromise;
import dev.routebook.rest.answer.DiffJson;
import dev.routebook.rest.answer.FindingJson;
import dev.routebook.rest.answer.SlotJson;
import dev.routebook.rest.plan.PlanJson;
import dev.routebook.rest.route.StoredRouteJson;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "EditedPlan",
        description = "A plan after an edit. A dry run keeps the revisions' numbers, and a new route's is 0.")
public record EditedPlanJson(
        @JsonUnwrapped PlanJson plan,
        DiffJson diff,
        List<StoredRouteJson> changedRoutes,

        @Schema(description = "The violations that the edit added or worsened.")
        List<FindingJson> newViolations,

        @Schema(description = SuggestionsJson.REPRICED_BY) @Nullable
        Double repricedBy,

        @Schema(
                description =
                        "Of a replan: the orders that have changed since the solver was asked, or couldn't go where it put them.")
        @Nullable
        List<PlacedJson> notAsSolved,

        @Schema(description = "Of a dry run with scale or withdraw.") @Nullable
        WhatIfJson whatIf,

        @Schema(description = "The slots that it takes their orders out of. They are no violation.")
        List<BrokenPromiseJson> brokenPromises) {

    @Schema(
            name = "BrokenPromise",
            description =
                    "An order that will no longer be served within its slot. One on no route has no expectedTime.")
    public record BrokenPromiseJson(
            int shipmentIndex,
            String shipmentLabel,
            SlotJson slot,
            @Nullable Instant expectedTime) {
        static BrokenPromiseJson of(BrokenPromise it) {
            return new BrokenPromiseJson(it.shipmentIndex(), it.label(), SlotJson.of(it.slot()), it.expectedTime());
        }
    }

    @Schema(name = "PlacedOrder", description = "Where an order is after a replan. One on no route has no vehicle.")
    public record PlacedJson(
            int shipmentIndex,
            String shipmentLabel,
            @Nullable Integer vehicleIndex,
            @Nullable String vehicleLabel,
            boolean cancelled) {
        static PlacedJson of(MergeReplan.Placed it) {
            return new PlacedJson(
                    it.shipmentIndex(),
                    it.label(),
                    it.vehicleIndex(),
                    it.vehicleIndex() == null ? null : it.vehicleLabel(),
                    it.isCancelled());
        }
    }

    public static EditedPlanJson of(MergeReplan.Merged merged) {
        return of(
                merged.plan(), merged.notAsSolved().stream().map(PlacedJson::of).toList());
    }

    public static EditedPlanJson of(EditedPlan edited) {
        return of(edited, null);
    }

    private static EditedPlanJson of(EditedPlan edited, @Nullable List<PlacedJson> notAsSolved) {
        return new EditedPlanJson(
                PlanJson.of(edited.plan()),
                DiffJson.of(edited.diff()),
                edited.changedRoutes().stream().map(StoredRouteJson::of).toList(),
                edited.newViolations().stream().map(FindingJson::of).toList(),
                edited.repricedBy(),
                notAsSolved,
                edited.whatIf() == null ? null : WhatIfJson.of(edited.whatIf()),
                edited.brokenPromises().stream().map(BrokenPromiseJson::of).toList());
    }
}
