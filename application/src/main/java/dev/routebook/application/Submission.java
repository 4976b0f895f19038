package dev.routebook.application;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it was sent.
 *
 * @param requestJson the whole request, of which {@code request} is the part that rules read
 * @param fromReading what reading it gave cause to warn of
 */
public record Submission(
        Plan plan, @Nullable Request request, @Nullable Opaque requestJson, Findings fromReading, Source source) {
    public Submission(Plan plan, @Nullable Request request, @Nullable Opaque requestJson, Findings fromReading) {
        this(plan, request, requestJson, fromReading, Source.GOOGLE);
    }

    public Submission with(Plan other) {
        return new Submission(other, request, requestJson, fromReading, source);
    }

    public Submission recomputed() {
        return with(new Recompute(request).plan(plan));
    }

    Verdict<CheckedPlan> check() {
        return Checker.check(plan, request, fromReading);
    }
}
