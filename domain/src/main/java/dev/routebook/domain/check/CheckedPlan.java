package dev.routebook.domain.check;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import java.util.List;

/** A plan without an ERROR. Only {@link Checker} makes one, and the store takes nothing else. */
public final class CheckedPlan {
    private final Plan plan;
    private final List<CheckedRoute> routes;
    private final Totals totals;
    private final Findings ownFindings;
    private final Findings findings;

    CheckedPlan(Plan plan, List<CheckedRoute> routes, Totals totals, Findings ownFindings, Findings findings) {
        this.plan = plan;
        this.routes = routes;
        this.totals = totals;
        this.ownFindings = ownFindings;
        this.findings = findings;
    }

    public Plan plan() {
        return plan;
    }

    public List<CheckedRoute> routes() {
        return routes;
    }

    public Totals totals() {
        return totals;
    }

    /** The findings that belong to no single route. */
    public Findings ownFindings() {
        return ownFindings;
    }

    /** The plan's findings and its routes', with paths into the plan. */
    public Findings findings() {
        return findings;
    }
}
