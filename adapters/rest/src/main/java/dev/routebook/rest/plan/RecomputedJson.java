package dev.routebook.rest.plan;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.plan.RecomputePlans;
import dev.routebook.application.plan.Recomputed;
import dev.routebook.domain.plan.Totals;
import dev.routebook.rest.answer.DiffJson.CostChange;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "RecomputedPlan", description = "A plan's cost before and after. A dry run keeps the revision's number.")
public record RecomputedJson(
        UUID planId,
        String name,
        int revision,

        @Schema(description = "Whether it takes a revision.")
        boolean changed,

        @Schema(description = "The vehicles that the prices were for, also those that had them already.")
        int repricedVehicleCount,

        CostChange totalCost,

        @Schema(description = "By key.") Map<String, CostChange> costs) {

    @Schema(name = "PassedOverPlan", description = "A plan that was left as it is.")
    public record PassedOverJson(UUID planId, String name, String reason) {}

    @Schema(name = "Recomputations", description = "A page of plans, and its sums. The last has no nextPageToken.")
    public record Listed(
            List<RecomputedJson> plans,
            List<PassedOverJson> passedOver,
            CostChange totalCost,
            Map<String, CostChange> costs,

            @Schema(description = "The plans that the sums lack, since their cost before or after isn't known.")
            long plansWithoutCost,

            @Nullable String nextPageToken) {
        static Listed of(RecomputePlans.Outcome page) {
            List<Recomputed> known = page.plans().stream()
                    .filter(it -> it.before().totalCost() != null
                            && it.plan().totals().totalCost() != null)
                    .toList();
            return new Listed(
                    page.plans().stream().map(RecomputedJson::of).toList(),
                    page.passedOver().stream()
                            .map(it -> new PassedOverJson(
                                    it.plan().id(), it.plan().filing().name(), it.reason()))
                            .toList(),
                    sum(known, totals -> requireNonNull(totals.totalCost())),
                    byKey(known),
                    page.plans().size() - known.size(),
                    page.nextToken());
        }
    }

    static RecomputedJson of(Recomputed it) {
        PlanSummary plan = it.plan();
        return new RecomputedJson(
                plan.id(),
                plan.filing().name(),
                plan.revision(),
                it.isChanged(),
                it.pricedVehicles(),
                CostChange.between(it.before().totalCost(), plan.totals().totalCost()),
                it.before().totalCost() == null || plan.totals().totalCost() == null ? Map.of() : byKey(List.of(it)));
    }

    private static Map<String, CostChange> byKey(List<Recomputed> plans) {
        Map<String, CostChange> costs = new TreeMap<>();
        plans.stream()
                .flatMap(it -> Stream.of(it.before(), it.plan().totals()))
                .flatMap(totals -> totals.costs().byKey().keySet().stream())
                .forEach(key -> costs.computeIfAbsent(
                        key, first -> sum(plans, totals -> totals.costs().get(key))));
        return costs;
    }

    private static CostChange sum(List<Recomputed> plans, ToDoubleFunction<Totals> figure) {
        return CostChange.between(
                plans.stream().map(Recomputed::before).mapToDouble(figure).sum(),
                plans.stream().map(it -> it.plan().totals()).mapToDouble(figure).sum());
    }
}
