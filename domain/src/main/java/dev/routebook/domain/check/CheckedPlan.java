package dev.routebook.domain.check;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan that brings no ERROR. Only a check makes one, and the store takes nothing else. */
public final class CheckedPlan {
    private final PlanReview review;
    private final List<CheckedRoute> routes;
    private final Totals totals;

    CheckedPlan(PlanReview review, Totals totals) {
        this.review = review;
        this.totals = totals;
        this.routes = IntStream.range(0, review.routes().size())
                .mapToObj(i -> new CheckedRoute(
                        review.routes().get(i).route(),
                        review.request(),
                        requireNonNull(review.routes().get(i).totals()),
                        review.routeFindings().get(i)))
                .toList();
    }

    public Plan plan() {
        return review.plan();
    }

    public @Nullable Request request() {
        return review.request();
    }

    public List<CheckedRoute> routes() {
        return routes;
    }

    public Totals totals() {
        return totals;
    }

    /** The findings that belong to no single route. */
    public Findings ownFindings() {
        return review.ownFindings();
    }

    /** The plan's findings and its routes', with paths into the plan. */
    public Findings findings() {
        return review.findings();
    }

    /** What the next change starts from. */
    public IncrementalChecker baseline() {
        return new IncrementalChecker(review);
    }
}
