package dev.routebook.cli;

import dev.routebook.application.Budget;
import dev.routebook.application.Checks;
import dev.routebook.application.Submission;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.travel.Router;
import dev.routebook.application.travel.Schedules;
import dev.routebook.application.travel.Surveyor;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.finding.Findings;

/** The use cases, with no router to ask and no heap to share. */
final class Offline {
    private final Checks checks = new Checks(Telemetry.NONE);

    Findings validate(PlanFile file) {
        Submission sent = file.submission();
        return file.isRoute() ? checks.validate(file.route(), sent.fromReading()) : checks.validate(sent);
    }

    Verdict<CheckedPlan> verdict(PlanFile file) {
        return Trouble.naming(file.name(), () -> checks.verdict(file.submission()));
    }

    CheckedPlan sound(PlanFile file) {
        return Trouble.naming(file.name(), () -> verdict(file).orRefuse());
    }

    CheckedPlan recomputePlan(PlanFile file) {
        return checks.recompute(file.submission());
    }

    CheckedRoute recomputeRoute(PlanFile file) {
        return checks.recompute(file.route(), file.submission().fromReading());
    }

    PlanFile scheduled(PlanFile file) {
        if (file.submission().request() == null) {
            throw new Trouble(file.name() + ": --schedule needs the plan's request. Name it with --request.");
        }
        Schedules schedules = new Schedules(
                new Surveyor(Router.NONE, Budget.UNLIMITED, Telemetry.NONE), Budget.UNLIMITED, Telemetry.NONE);
        return new PlanFile(file.name(), Trouble.naming(file.name(), () -> schedules.of(file.submission())), false);
    }
}
