package dev.routebook.application.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.replan.Meanwhile;
import dev.routebook.domain.replan.Merge;
import dev.routebook.domain.replan.ReplanLabel;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the solver's response about the rest of a day into its plan's newest revision, as one more. */
@Singleton
public final class MergeReplan {
    /** @param notAsSolved the orders that have changed since the solver was asked, or couldn't go where it put them */
    public record Merged(EditedPlan plan, List<Placed> notAsSolved) {}

    /** @param vehicleIndex {@code null} if it is on no route now */
    public record Placed(
            int shipmentIndex,
            String label,
            @Nullable Integer vehicleIndex,
            String vehicleLabel,
            boolean isCancelled) {}

    private final Drafts drafts;
    private final Retries retries;
    private final Clock clock;
    private final DetailsStore details;

    public MergeReplan(Drafts drafts, Retries retries, Clock clock, DetailsStore details) {
        this.details = details;
        this.drafts = drafts;
        this.retries = retries;
        this.clock = clock;
    }

    /** @throws Refusal if it answers another plan's request, or one that has been replaced whole since */
    @Measured(UseCase.REPLAN)
    public Merged merge(Caller caller, PlanTarget target, Plan response, Source solver, boolean isDryRun) {
        return retries.untilCommitted(() -> {
            Drafts.Job job = drafts.toChange(caller, drafts.openToChange(caller, target.id()), target);
            PlanSummary plan = job.plan().summary();
            // Some of VROOM's clients drop descriptions. Such an answer will do if nothing shows that it is out of
            // date.
            boolean isUnlabelled =
                    solver == Source.VROOM && response.requestLabel().isEmpty();
            ReplanLabel label = isUnlabelled
                    ? new ReplanLabel(plan.id(), plan.revision(), clock.instant())
                    : labelOf(response, plan);
            Meanwhile meanwhile = meanwhile(job, label);
            Map.Entry<Draft, List<Placed>> made =
                    drafts.work(job, Moment.present(Spans.max(label.at(), clock.instant())), start -> {
                        if (isUnlabelled && !Merge.isAboutOpenOrders(start, response)) {
                            throw foreign(
                                    "This output lacks the descriptions of its input's vehicles, and isn't about just the orders that are open now."
                                            + again(plan));
                        }
                        Merge.Merged merged = Merge.into(start, response, solver, label.at(), meanwhile);
                        return Map.entry(
                                merged.draft(),
                                merged.notAsSolved().stream()
                                        .map(index -> placed(index, merged.draft()))
                                        .toList());
                    });
            Draft draft = made.getKey();
            Map<Integer, Slot> slots = details.slotsIn(plan.id());
            return (isDryRun
                            ? Optional.of(drafts.preview(job, draft))
                            : drafts.commit(caller, job, draft, Cause.REPLAN, null, null))
                    .map(revised ->
                            new Merged(EditedPlan.of(job.plan(), revised, draft.dayBefore(), slots), made.getValue()));
        });
    }

    private static Placed placed(int index, Draft draft) {
        Shipment order = draft.request().shipments().get(index);
        Optional<Route> route = draft.routeWith(index).filter(any -> !draft.skips(index));
        return new Placed(
                index,
                order.name(),
                route.map(Route::vehicleIndex).orElse(null),
                route.map(it -> LabelRule.vehicle(it, draft.request())).orElse(""),
                order.ignore());
    }

    private static Meanwhile meanwhile(Drafts.Job job, ReplanLabel label) {
        PlanSummary plan = job.plan().summary();
        List<JournalEntry> entries =
                label.revision() >= plan.revision() ? List.of() : job.facts().journalSince(label.revision());
        if (label.revision() > plan.revision()
                || entries.stream().anyMatch(entry -> entry.act().kind() == Act.Kind.ANYTHING)) {
            throw foreign("This response is to revision " + label.revision()
                    + ", and the plan's request has been replaced since: it is now at revision " + plan.revision() + "."
                    + again(plan));
        }
        return Meanwhile.of(entries);
    }

    private static ReplanLabel labelOf(Plan response, PlanSummary plan) {
        ReplanLabel label = ReplanLabel.parse(response.requestLabel())
                .filter(it -> it.planId().equals(plan.id()))
                .orElseThrow(() ->
                        foreign("By its label, this response doesn't answer a request for the rest of this plan's day."
                                + again(plan)));
        if (response.routes().isEmpty() && !response.validationErrors().isEmpty()) {
            throw foreign(
                    "The solver refused the request: this response has validationErrors and no routes. Nothing was changed. Mend what they name with an edit, and get a new request.");
        }
        return label;
    }

    private static String again(PlanSummary plan) {
        return " Nothing was changed. Get a new request from /v1/plans/" + plan.id() + "/replan, and solve that.";
    }

    private static Refusal foreign(String message) {
        return Refusal.conflict(Refusal.Clash.FOREIGN_RESPONSE, message);
    }
}
