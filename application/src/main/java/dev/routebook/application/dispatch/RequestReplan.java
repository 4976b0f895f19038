package dev.routebook.application.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.replan.RemainingRequest;
import dev.routebook.domain.replan.ReplanLabel;
import dev.routebook.domain.request.Request;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes the solver's request for the rest of a plan's day. */
@Singleton
public final class RequestReplan {
    /** @param original the plan's own request, which has the fields that are outside the model */
    public record Asked(
            RemainingRequest remainder,
            Document<Request> original,
            @Nullable VroomOriginal vroom) {}

    private final Drafts drafts;
    private final PlanStore plans;
    private final Clock clock;

    public RequestReplan(Drafts drafts, PlanStore plans, Clock clock) {
        this.plans = plans;
        this.drafts = drafts;
        this.clock = clock;
    }

    /**
     * @param at {@code null} for now
     * @throws Refusal if it is for VROOM, and the plan isn't from there
     */
    @Measured(UseCase.ASK_REPLAN)
    public Asked ask(Caller caller, UUID planId, @Nullable Instant at, Source solver) {
        Moment moment = Moment.of(at, clock.instant());
        Drafts.Job job = drafts.toAsk(caller, drafts.open(caller, planId));
        PlanSummary plan = job.plan().summary();
        if (solver == Source.VROOM) {
            plan.requireFromVroom();
        }
        String label = new ReplanLabel(planId, plan.revision(), moment.at()).text();
        return new Asked(
                drafts.work(
                        job,
                        moment,
                        draft ->
                                RemainingRequest.of(job.plan().plan(), job.request(), draft.day(), moment.at(), label)),
                job.storedRequest(),
                solver == Source.VROOM
                        ? plans.vroomOriginal(plan, plan.revision()).orElse(null)
                        : null);
    }
}
