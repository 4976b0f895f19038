package dev.routebook.cli;

import dev.routebook.application.call.Client;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.call.Turns;
import dev.routebook.application.call.WorkLimits;
import dev.routebook.application.change.RouterRounds;
import dev.routebook.application.change.ScheduleFromOrder;
import dev.routebook.application.check.RecomputeUpload;
import dev.routebook.application.check.ValidateUpload;
import dev.routebook.application.model.Submission;
import dev.routebook.application.port.Router;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.finding.Findings;

/** The use cases, with no router to ask and no heap to share. */
final class Offline {
    private final ScheduleFromOrder fromOrder = new ScheduleFromOrder(
            new RouterRounds(Router.NONE, MemoryBudget.UNLIMITED, Telemetry.NONE),
            new Turns(WorkLimits.NONE, MemoryBudget.UNLIMITED, Client.STAYS));
    private final ValidateUpload validate = new ValidateUpload(fromOrder, Telemetry.NONE);
    private final RecomputeUpload recompute = new RecomputeUpload(fromOrder);

    Findings validate(PlanFile file) {
        Submission sent = file.submission();
        return (file.isRoute() ? validate.route(file.route(), sent.fromReading()) : validate.plan(sent, false))
                .findings();
    }

    Verdict<CheckedPlan> verdict(PlanFile file) {
        return Trouble.naming(file.name(), () -> validate.plan(file.submission(), false));
    }

    CheckedPlan sound(PlanFile file) {
        return Trouble.naming(file.name(), () -> verdict(file).orRefuse());
    }

    CheckedPlan recomputePlan(PlanFile file) {
        return recompute.plan(file.submission(), false);
    }

    CheckedRoute recomputeRoute(PlanFile file) {
        return recompute.route(file.route(), file.submission().fromReading());
    }

    PlanFile scheduled(PlanFile file) {
        if (file.submission().request() == null) {
            throw new Trouble(file.name() + ": --schedule needs the plan's request. Name it with --request.");
        }
        return new PlanFile(
                file.name(),
                Trouble.naming(file.name(), () -> fromOrder.schedule(file.submission())),
                false,
                file.needsTimeOrigin());
    }
}
