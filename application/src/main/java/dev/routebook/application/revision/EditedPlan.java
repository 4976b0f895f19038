package dev.routebook.application.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.progress.Day;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.suggest.Violations;
import java.util.List;
import java.util.Set;

/**
 * What operations made of a plan. After a dry run its revision, and those of its routes, are still the old ones.
 *
 * @param newViolations those that the edit added or worsened, with paths into the plan
 * @param contents as further operations would find it, with forecasts for the routes that have reports
 */
public record EditedPlan(
        StoredPlan plan,
        PlanDiff diff,
        List<StoredRoute> changedRoutes,
        List<Finding> newViolations,
        Plan contents,
        Request request,
        Day day) {

    static EditedPlan of(OpenPlan before, OpenPlan after, List<StoredRoute> changed, Plan contents, Day day) {
        Diff diff = Diff.between(
                before.plan(),
                before.summary().totals(),
                after.plan(),
                after.summary().totals());
        // What the day itself has broken isn't the edit's doing.
        Violations expected = Violations.of(
                Plan.of(day.forecasts().stream().map(Forecast::route).toList()),
                Findings.NONE,
                day.forecasts().stream().map(Forecast::findings).toList());
        Violations found = after.violations();
        Set<Finding> unexpected = Set.copyOf(found.beyond(expected));
        return new EditedPlan(
                after.toStored(),
                new PlanDiff(before.summary(), after.summary(), diff),
                changed,
                found.beyond(before.violations()).stream()
                        .filter(unexpected::contains)
                        .toList(),
                contents,
                requireNonNull(after.request()),
                day);
    }
}
