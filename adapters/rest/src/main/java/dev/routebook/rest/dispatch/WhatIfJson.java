package dev.routebook.rest.dispatch;

import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.diff.WhatIf;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.rest.answer.DiffJson;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
        name = "WhatIf",
        description = "What a change does, apart from what timing the same routes afresh would have done.")
public record WhatIfJson(
        @Schema(
                description =
                        "Goes by the change alone. A plan that skips more mandatory orders is DROPS_ORDERS, whatever it costs.")
        WhatIf.Verdict verdict,

        int skippedMandatoryShipmentChange,

        @Schema(description = "From the stored plan to the retimed one.")
        Step retiming,

        @Schema(description = "From the retimed plan to the changed one.")
        Step change) {

    @Schema(name = "WhatIfStep", description = "The cost and the metrics on each side.")
    public record Step(DiffJson.CostChange totalCost, DiffJson.MetricsChange metrics) {
        static Step between(Totals from, Totals to) {
            Diff diff = Diff.between(
                    new Diff.Side(Plan.of(List.of()), null, from), new Diff.Side(Plan.of(List.of()), null, to));
            return new Step(
                    DiffJson.CostChange.between(from.totalCost(), to.totalCost()),
                    new DiffJson.MetricsChange(diff.before(), diff.after(), diff.change()));
        }
    }

    static WhatIfJson of(WhatIf it) {
        return new WhatIfJson(
                it.verdict(),
                it.moreMandatorySkipped(),
                Step.between(it.before(), it.retimed()),
                Step.between(it.retimed(), it.after()));
    }
}
