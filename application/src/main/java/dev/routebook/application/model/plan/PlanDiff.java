package dev.routebook.application.model.plan;

import dev.routebook.domain.diff.Diff;

/** What changed between two plans or revisions. Their summaries tell how many orders each leaves undone. */
public record PlanDiff(PlanSummary from, PlanSummary to, Diff diff) {
    public static PlanDiff between(PlanContents from, PlanContents to) {
        return new PlanDiff(from.summary(), to.summary(), Diff.between(sideOf(from), sideOf(to)));
    }

    private static Diff.Side sideOf(PlanContents plan) {
        return new Diff.Side(plan.readPlan(), plan.readRequest(), plan.summary().totals());
    }
}
