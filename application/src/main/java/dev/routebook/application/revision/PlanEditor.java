package dev.routebook.application.revision;

import dev.routebook.application.Budget;
import dev.routebook.application.Plans;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.Standing;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes a plan as a whole. Each method throws {@link Refusal} if there is no such plan or the edit is based on
 * another state of it, and {@link Contradiction} if the result has an ERROR.
 */
public final class PlanEditor {
    private final Plans plans;
    private final PlanStore store;
    private final PlanHistory history;
    private final Reviser reviser;
    private final Budget budget;
    private final Telemetry telemetry;

    public PlanEditor(
            Plans plans, PlanStore store, PlanHistory history, Reviser reviser, Budget budget, Telemetry telemetry) {
        this.plans = plans;
        this.store = store;
        this.history = history;
        this.reviser = reviser;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /** Makes a new revision that equals an earlier one: its routes, its skipped shipments and its request. */
    public StoredPlan restore(PlanEdit edit, int revision) {
        return telemetry.time(UseCase.RESTORE, () -> {
            PlanContents then = plans.responseWithRequest(edit.planId(), revision);
            Plan wanted = then.readPlan();
            Opaque json =
                    then.request() == null ? null : new Opaque(then.request().json());
            Findings fromReading = history.ownFindings(edit.planId(), revision)
                    .orElse(Findings.NONE)
                    .fromReading();
            return revise(edit, Revision.Cause.RESTORE, plan -> {
                // A route that an edit has added since stays, with its history, as an unused one.
                List<Route> routes = IntStream.range(0, plan.routes().size())
                        .mapToObj(i -> keptIfEqual(
                                plan.plan().routes().get(i),
                                i < wanted.routes().size()
                                        ? wanted.routes().get(i)
                                        : plan.plan().routes().get(i).unused()))
                        .toList();
                boolean sameRequest = hasRequest(plan, json);
                Request request = sameRequest ? plan.request() : then.readRequest();
                CheckedPlan restored = plan.baseline()
                        .check(wanted.withRoutes(routes), request, fromReading)
                        .orRefuse();
                return Optional.of(new Proposal(restored, sameRequest ? null : new PlanChanges.NewRequest(json, true)));
            });
        });
    }

    /**
     * Attaches or replaces the request, and audits the plan against it. The one that it has already makes no revision.
     *
     * @throws Contradiction also if the request's labels aren't the plan's, since its prices would be wrong
     */
    public StoredPlan attach(PlanEdit edit, Request request, Opaque json, Findings fromReading) {
        return telemetry.time(
                UseCase.ATTACH_REQUEST,
                () -> revise(edit, Revision.Cause.ATTACH_REQUEST, plan -> {
                    if (hasRequest(plan, json)) {
                        return Optional.empty();
                    }
                    Findings foreign = Audit.identity(plan.plan(), request);
                    if (!foreign.isEmpty()) {
                        throw new Contradiction(foreign);
                    }
                    // The solver's own totals stay as they were sent. Ours lacked the prices of what edits have
                    // dropped.
                    Plan priced = plan.routes().stream().allMatch(route -> route.revision() == 1)
                            ? plan.plan()
                            : new Recompute(request).statedTotals(plan.plan());
                    Findings misread = fromReading.withLasting(plan.ownFindings());
                    return Optional.of(new Proposal(
                            plan.baseline().check(priced, request, misread).orRefuse(),
                            new PlanChanges.NewRequest(json, true)));
                }));
    }

    /** Changes labels and status, which makes no revision. */
    public StoredPlan patch(PlanEdit edit, PlanPatch patch) {
        Standing standing = patch.standing();
        if (edit.planId().equals(patch.supersedes())) {
            throw Refusal.invalid("A plan can't supersede itself.");
        }
        return telemetry.time(
                UseCase.PATCH_PLAN,
                () -> reviser.untilCommitted(() -> {
                    StoredPlan seen = plans.get(edit.planId());
                    edit.require(seen.summary());
                    return store.refile(
                                    seen.summary(),
                                    patch.appliedTo(seen.summary().labels()),
                                    standing)
                            .map(refiled -> new StoredPlan(refiled, seen.findings(), seen.routes()));
                }));
    }

    public void delete(PlanEdit edit) {
        telemetry.time(
                UseCase.DELETE_PLAN,
                () -> reviser.untilCommitted(() -> {
                    PlanSummary seen = plans.summary(edit.planId());
                    edit.require(seen);
                    return store.delete(edit.planId(), seen) ? Optional.of(seen) : Optional.empty();
                }));
        reviser.forget(edit.planId());
    }

    /** @param change gives nothing to leave the plan as it is */
    private StoredPlan revise(PlanEdit edit, Revision.Cause cause, Function<OpenPlan, Optional<Proposal>> change) {
        return reviser.untilCommitted(() -> {
            OpenPlan plan = reviser.open(edit.planId()).orElseThrow(() -> Refusal.noSuch("plan", edit.planId()));
            edit.require(plan.summary());
            // For the answer, which can't be refused once the change is made.
            budget.reserve((long) Budget.BYTES_PER_LISTED_ROUTE * plan.routes().size());
            Optional<Proposal> proposal = change.apply(plan);
            if (proposal.isEmpty()) {
                return Optional.of(plan.toStored());
            }
            Optional<StoredPlan> revised = reviser.commit(plan, proposal.get(), cause, edit.actor())
                    .map(committed -> committed.plan().toStored());
            revised.ifPresent(stored -> telemetry.found(stored.findings()));
            return revised;
        });
    }

    private boolean hasRequest(OpenPlan plan, @Nullable Opaque json) {
        return history.request(plan.summary().id(), plan.summary().revision())
                .map(stored -> new Opaque(stored.json()))
                .equals(Optional.ofNullable(json));
    }

    private static Route keptIfEqual(Route current, Route wanted) {
        return current.equals(wanted) ? current : wanted;
    }
}
