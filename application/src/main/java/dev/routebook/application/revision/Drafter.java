package dev.routebook.application.revision;

import dev.routebook.application.Budget;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.Revision;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.travel.Schedules;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.progress.Day;
import dev.routebook.domain.progress.DriverReport;
import dev.routebook.domain.progress.Forecaster;
import dev.routebook.domain.request.Request;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens a plan as a {@link Draft} of its day so far, and takes what is made of that along the path for changes. */
public final class Drafter {

    private final Reviser reviser;
    private final PlanHistory history;
    private final ReportStore reports;
    private final Surveys surveys;
    private final Budget budget;
    private final Telemetry telemetry;

    /** A plan that has its request, and its routes' reports. */
    record Job(OpenPlan plan, Request request, Map<UUID, ReportLog> logs, String actor) {}

    public Drafter(
            Reviser reviser,
            PlanHistory history,
            ReportStore reports,
            Surveys surveys,
            Budget budget,
            Telemetry telemetry) {
        this.reviser = reviser;
        this.history = history;
        this.reports = reports;
        this.surveys = surveys;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    OpenPlan open(PlanEdit edit) {
        return reviser.open(edit.planId()).orElseThrow(() -> Refusal.noSuch("plan", edit.planId()));
    }

    Job job(OpenPlan plan, PlanEdit edit) {
        edit.require(plan.summary());
        Request request = plan.request();
        if (request == null) {
            throw Refusal.conflict(
                    Refusal.Clash.NO_REQUEST,
                    "This needs the plan's request, and it has none. Attach it with PUT /v1/plans/" + edit.planId()
                            + "/request.");
        }
        // A search prepares every route. The answer is reserved too, since it can't be refused once the change is made.
        budget.reserve(Schedules.BYTES_PER_VISIT * plan.visitCount()
                + (long) Budget.BYTES_PER_LISTED_ROUTE * request.vehicles().size());
        return new Job(plan, request, reports.ofPlan(edit.planId()), edit.actor());
    }

    /**
     * @param known the reports to go by
     * @param at nothing open happens before then
     */
    <T> T work(Job job, Function<ReportLog, List<DriverReport>> known, Instant at, Function<Draft, T> work) {
        Plan plan = job.plan.plan();
        Map<Integer, List<DriverReport>> byVehicle = new HashMap<>();
        job.logs.forEach((routeId, log) -> {
            int position = job.plan.positionOf(routeId);
            if (position >= 0) {
                byVehicle.put(plan.routes().get(position).vehicleIndex(), known.apply(log));
            }
        });
        return surveys.covering(job.plan, estimator -> {
            Day day = byVehicle.isEmpty()
                    ? Day.NOT_BEGUN
                    : Day.of(plan, new Forecaster(job.request, estimator), byVehicle, at);
            return work.apply(Draft.of(plan, job.request, estimator, day));
        });
    }

    /** Empty if another change, or a report on a route that it changes, got in first. */
    Optional<EditedPlan> commit(Job job, Draft draft, Revision.Cause cause, @Nullable IdempotencyKey key) {
        Proposal proposal = new Proposal(check(job.plan, draft), amendedRequest(job.plan, draft), key, job.logs);
        return reviser.commit(job.plan, proposal, cause, job.actor).map(revised -> {
            revised.routes().forEach(route -> telemetry.found(route.findings()));
            return EditedPlan.of(job.plan, revised.plan(), revised.routes(), draft.plan(), draft.day());
        });
    }

    EditedPlan preview(Job job, Draft draft) {
        Reviser.Revised unsaved = reviser.preview(job.plan, check(job.plan, draft));
        return EditedPlan.of(job.plan, unsaved.plan(), unsaved.routes(), draft.plan(), draft.day());
    }

    private static CheckedPlan check(OpenPlan plan, Draft draft) {
        return plan.baseline()
                .totalling(draft.finished(), draft.request(), plan.ownFindings().fromReading())
                .orRefuse();
    }

    private PlanChanges.@Nullable NewRequest amendedRequest(OpenPlan plan, Draft draft) {
        UUID id = plan.summary().id();
        return draft.amendments().isEmpty()
                ? null
                : new PlanChanges.NewRequest(
                        history.amendedRequest(id, plan.summary().revision(), draft.amendments())
                                .orElseThrow(() -> Refusal.noSuch("plan", id)),
                        false);
    }
}
