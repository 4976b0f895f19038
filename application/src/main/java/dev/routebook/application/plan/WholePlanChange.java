package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.change.revision.PlanReviser;
import dev.routebook.application.change.revision.Proposal;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.plan.StoredPlan;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.BiFunction;

/** The steps that restoring a plan, recomputing it and attaching its request share. */
@Singleton
public final class WholePlanChange {
    private final OpenPlans open;

    private final PlanReviser reviser;
    private final Retries retries;
    private final MemoryBudget budget;
    private final Telemetry telemetry;
    private final PlanDays days;

    public WholePlanChange(
            OpenPlans open,
            PlanReviser reviser,
            Retries retries,
            MemoryBudget budget,
            Telemetry telemetry,
            PlanDays days) {
        this.days = days;

        this.open = open;

        this.reviser = reviser;
        this.retries = retries;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /**
     * @param change gives nothing to leave the plan as it is
     * @throws Refusal if there is no such plan, it is superseded, or it isn't as the caller expects
     */
    StoredPlan make(Caller caller, PlanTarget target, BiFunction<OpenPlan, PlanFacts, Optional<Proposal>> change) {
        return make(caller, target, false, change);
    }

    /** @param isDryRun whether to give the outcome with the numbers of the revision that is there, and store nothing */
    StoredPlan make(
            Caller caller,
            PlanTarget target,
            boolean isDryRun,
            BiFunction<OpenPlan, PlanFacts, Optional<Proposal>> change) {
        return retries.untilCommitted(() -> {
            OpenPlan plan = open.forChange(caller, target.id());
            caller.requireWriterOf(plan.summary().fleet());
            plan.summary().requireNotSuperseded();
            target.require(plan.summary());
            // For the answer, which can't be refused once the change is made.
            budget.reserve(
                    (long) MemoryBudget.BYTES_PER_LISTED_ROUTE * plan.routes().size());
            Optional<Proposal> proposal = change.apply(plan, days.factsOf(plan));
            if (proposal.isEmpty()) {
                return Optional.of(plan.toStored());
            }
            if (isDryRun) {
                return Optional.of(
                        reviser.preview(plan, proposal.get().plan()).plan().toStored());
            }
            Optional<StoredPlan> revised = reviser.commit(caller, plan, proposal.get())
                    .map(it -> it.plan().toStored());
            revised.ifPresent(stored -> telemetry.found(stored.findings()));
            return revised;
        });
    }
}
