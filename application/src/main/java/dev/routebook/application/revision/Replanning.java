package dev.routebook.application.revision;

import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.Revision;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.replan.Merge;
import dev.routebook.domain.replan.Remainder;
import dev.routebook.domain.replan.ReplanLabel;
import dev.routebook.domain.request.Request;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes the request for the rest of a plan's day, and takes the solver's response back. Each method throws
 * {@link Refusal} if there is no such plan, or it has no request.
 */
public final class Replanning {

    private final Drafter drafter;
    private final Reviser reviser;
    private final PlanHistory history;
    private final Clock clock;
    private final Telemetry telemetry;

    /** @param original the plan's own request, which has the fields that are outside the model */
    public record Asked(Remainder remainder, Document<Request> original) {}

    public Replanning(Drafter drafter, Reviser reviser, PlanHistory history, Clock clock, Telemetry telemetry) {
        this.drafter = drafter;
        this.reviser = reviser;
        this.history = history;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** @param at {@code null} for now */
    public Asked ask(UUID planId, @Nullable Instant at) {
        Instant time = requireNonNullElseGet(at, clock::instant);
        PlanEdit reader = new PlanEdit(planId, any -> true, "");
        return telemetry.time(UseCase.ASK_REPLAN, () -> {
            Drafter.Job job = drafter.job(drafter.open(reader), reader);
            int revision = job.plan().summary().revision();
            String label = new ReplanLabel(planId, revision, time).text();
            return new Asked(
                    drafter.work(
                            job,
                            log -> at == null ? log.standing() : log.knownAt(at),
                            time,
                            draft -> Remainder.of(job.plan().plan(), job.request(), draft.day(), time, label)),
                    history.request(planId, revision).orElseThrow(() -> Refusal.noSuch("plan", planId)));
        });
    }

    /** @throws Refusal also if it answers another plan's request, or another revision's */
    public EditedPlan merge(PlanEdit edit, Plan response, boolean isDryRun) {
        return telemetry.time(
                UseCase.REPLAN,
                () -> reviser.untilCommitted(() -> {
                    Drafter.Job job = drafter.job(drafter.open(edit), edit);
                    Instant asked = labelOf(response, job.plan().summary()).at();
                    Draft merged =
                            drafter.work(job, ReportLog::standing, asked, draft -> Merge.into(draft, response, asked));
                    return isDryRun
                            ? Optional.of(drafter.preview(job, merged))
                            : drafter.commit(job, merged, Revision.Cause.REPLAN, null);
                }));
    }

    private static ReplanLabel labelOf(Plan response, PlanSummary plan) {
        String again =
                " Nothing was changed. Get a new request from /v1/plans/" + plan.id() + "/replan, and solve that.";
        ReplanLabel label = ReplanLabel.parse(response.requestLabel())
                .filter(it -> it.planId().equals(plan.id()))
                .orElseThrow(() -> Refusal.conflict(
                        Refusal.Clash.FOREIGN_RESPONSE,
                        "By its requestLabel, this response doesn't answer a request for the rest of this plan's day."
                                + again));
        if (label.revision() != plan.revision()) {
            throw Refusal.conflict(
                    Refusal.Clash.FOREIGN_RESPONSE,
                    "This response is to revision " + label.revision() + ", and the plan is now at revision "
                            + plan.revision() + "." + again);
        }
        if (response.routes().isEmpty() && !response.validationErrors().isEmpty()) {
            throw Refusal.conflict(
                    Refusal.Clash.FOREIGN_RESPONSE,
                    "The solver refused the request: this response has validationErrors and no routes. Nothing was changed.");
        }
        return label;
    }
}
