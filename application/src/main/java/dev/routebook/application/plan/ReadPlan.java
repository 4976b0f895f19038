package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanRevision;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a plan as it is, or as it was. A revision of {@code null} is the newest. */
@Singleton
public final class ReadPlan {
    private final Lookup lookup;
    private final PlanStore plans;

    public ReadPlan(Lookup lookup, PlanStore plans) {
        this.lookup = lookup;
        this.plans = plans;
    }

    public PlanSummary summary(Caller caller, UUID id) {
        return lookup.plan(caller, id);
    }

    @Measured(UseCase.READ_PLAN)
    public StoredPlan listing(Caller caller, UUID id, @Nullable Integer revision) {
        return lookup.listing(caller, id, revision);
    }

    @Measured(UseCase.READ_PLAN)
    public PlanContents contents(Caller caller, UUID id, @Nullable Integer revision, boolean withRequest) {
        return lookup.contents(caller, id, revision, withRequest);
    }

    /** @param plan at the revision that was read */
    public record PlanRequest(PlanSummary plan, Document<Request> request) {}

    @Measured(UseCase.READ_PLAN)
    public PlanRequest request(Caller caller, UUID id, @Nullable Integer revision) {
        if (revision == null) {
            return plans.summary(caller.readable(), id)
                    .flatMap(
                            plan -> plans.request(plan, plan.revision()).map(request -> new PlanRequest(plan, request)))
                    .orElseThrow(() -> Refusal.notFound("There is no request for plan " + id
                            + ": it was stored without one, or there is no such plan."));
        }
        PlanSummary then = lookup.listing(caller, id, revision).summary();
        return new PlanRequest(
                then,
                plans.request(then, revision)
                        .orElseThrow(() ->
                                Refusal.notFound("Plan " + id + " had no request at revision " + revision + ".")));
    }

    /** For its newest revision. */
    @Measured(UseCase.READ_PLAN)
    public Optional<VroomOriginal> vroomOriginal(Caller caller, UUID id) {
        PlanSummary plan = lookup.plan(caller, id);
        return plans.vroomOriginal(plan, plan.revision());
    }

    @Measured(UseCase.READ_PLAN)
    public Page<PlanRevision> revisions(Caller caller, UUID id, PageRequest page) {
        return plans.revisions(lookup.plan(caller, id), page).orElseThrow(() -> Refusal.noSuch("plan", id));
    }
}
