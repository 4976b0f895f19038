package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.Proposal;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.application.port.RequestChange;
import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.recompute.Reconversion;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Attaches or replaces a plan's request, and audits the plan against it. The one that it has already makes no revision. */
@Singleton
public final class AttachRequest {
    /** @param recomputes whether the same revision works out the metrics and the costs at its prices */
    public record Manner(boolean recomputes, boolean isDryRun) {
        public static final Manner PLAIN = new Manner(false, false);
    }

    private final PlanStore plans;
    private final ReportStore reports;
    private final WholePlanChange change;

    public AttachRequest(PlanStore plans, ReportStore reports, WholePlanChange change) {
        this.plans = plans;
        this.reports = reports;
        this.change = change;
    }

    /**
     * @param reconversion if the request is made of VROOM's input
     * @throws Contradiction also if the request's labels aren't the plan's, since its prices would be wrong
     */
    @Measured(UseCase.ATTACH_REQUEST)
    public StoredPlan to(
            Caller caller,
            PlanTarget target,
            Request request,
            Opaque json,
            Findings fromReading,
            @Nullable Reconversion reconversion,
            Manner manner) {
        VroomOriginal files = reconversion == null ? null : reconversion.original();
        return change.make(caller, target, manner.isDryRun, (plan, facts) -> {
            if (hasAlready(plan.summary(), json, files)
                    && (!manner.recomputes
                            || new Recompute(request).plan(plan.plan()).equals(plan.plan()))) {
                return Optional.empty();
            }
            Plan fitted = reconversion == null ? plan.plan() : reconverted(plan, reconversion);
            Findings foreign = Audit.identity(fitted, request);
            if (!foreign.isEmpty()) {
                throw new Contradiction(foreign);
            }
            // The solver's own totals stay as they were sent. Ours lacked the prices of what edits have dropped.
            Plan priced = manner.recomputes
                    ? new Recompute(request).plan(fitted)
                    : plan.routes().stream().allMatch(route -> route.revision() == 1)
                            ? fitted
                            : new Recompute(request).statedTotals(fitted);
            CheckedPlan audited = plan.baseline()
                    .check(
                            priced,
                            request,
                            fromReading.withLasting(plan.ownFindings().outlivingRequest()))
                    .orRefuse();
            return Optional.of(
                    Proposal.of(Cause.ATTACH_REQUEST, audited, new RequestChange.Attach(json, files), facts));
        });
    }

    private boolean hasAlready(PlanSummary plan, Opaque json, @Nullable VroomOriginal files) {
        return plans.request(plan, plan.revision())
                        .filter(stored -> new Opaque(stored.json()).equals(json))
                        .isPresent()
                && (files == null || plans.vroomOriginal(plan, plan.revision()).equals(Optional.of(files)));
    }

    private Plan reconverted(OpenPlan plan, Reconversion reconversion) {
        if (!reconversion.keepsStops() && reports.anyStandIn(plan.summary().id())) {
            throw Refusal.conflict(
                    Refusal.Clash.ALREADY_HAPPENED,
                    "This input shows that some stops belong to other orders than the output alone suggested, and drivers' reports go by those. Nothing was changed. Retract the reports first, or store both files as a new plan.");
        }
        return reconversion.appliedTo(plan.plan());
    }
}
