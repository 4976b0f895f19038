package dev.routebook.application;

import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Route;
import java.util.function.Supplier;

/** Validates and recomputes without storing. */
public final class Checks {
    private final Telemetry telemetry;

    public Checks(Telemetry telemetry) {
        this.telemetry = telemetry;
    }

    public Findings validate(Submission submission) {
        return verdict(submission).findings();
    }

    /** The findings, and the checked plan if they allow one. */
    public Verdict<CheckedPlan> verdict(Submission submission) {
        return measured(submission::check);
    }

    public Findings validate(Route route, Findings fromReading) {
        return measured(() -> Checker.check(route, fromReading)).findings();
    }

    /**
     * @throws Contradiction if an ERROR remains, or the request seems to be another plan's: the answer is a bare
     *     response, with no place to warn of that
     */
    public CheckedPlan recompute(Submission submission) {
        return telemetry.time(UseCase.RECOMPUTE, () -> {
            CheckedPlan plan = submission.recomputed().check().orRefuse();
            Findings foreign =
                    submission.request() == null ? Findings.NONE : Audit.identity(plan.plan(), submission.request());
            if (!foreign.isEmpty()) {
                throw new Contradiction(foreign);
            }
            return plan;
        });
    }

    /** @throws Contradiction if an ERROR remains */
    public CheckedRoute recompute(Route route, Findings fromReading) {
        return telemetry.time(
                UseCase.RECOMPUTE,
                () -> Checker.check(new Recompute(null).route(route), fromReading)
                        .orRefuse());
    }

    private <T> Verdict<T> measured(Supplier<Verdict<T>> check) {
        Verdict<T> verdict = telemetry.time(UseCase.VALIDATE, check);
        telemetry.found(verdict.findings());
        return verdict;
    }
}
