package dev.routebook.application.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.Budget;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.application.travel.Geography;
import dev.routebook.application.travel.Schedules;
import dev.routebook.application.travel.Surveyor;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.Question;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.SolverLegs;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies a dispatcher's operations, and suggests places. Each method throws {@link Refusal} if there is no such plan,
 * it has no request, or the edit is based on another revision.
 */
public final class Dispatching {
    private final Reviser reviser;
    private final PlanChanges changes;
    private final PlanHistory history;
    private final Surveyor surveyor;
    private final Budget budget;
    private final Telemetry telemetry;

    public Dispatching(
            Reviser reviser,
            PlanChanges changes,
            PlanHistory history,
            Surveyor surveyor,
            Budget budget,
            Telemetry telemetry) {
        this.reviser = reviser;
        this.changes = changes;
        this.history = history;
        this.surveyor = surveyor;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /** Makes one revision of them all. A retry with the same key gives that revision again. */
    public EditedPlan edit(PlanEdit edit, Operations operations, @Nullable IdempotencyKey key) {
        return telemetry.time(
                UseCase.EDIT,
                () -> reviser.untilCommitted(() -> {
                    OpenPlan plan = open(edit);
                    // Looked up after the plan, so that a first try which has just committed isn't taken for someone
                    // else's change.
                    Optional<Integer> done = key == null ? Optional.empty() : changes.revisionMadeWith(key);
                    if (done.isPresent()) {
                        return Optional.of(asItWasMade(edit.planId(), done.get()));
                    }
                    Draft draft = work(plan, edit, operations::applyTo);
                    CheckedPlan checked = check(plan, draft);
                    return reviser.commit(
                                    plan,
                                    new Proposal(checked, amendedRequest(plan, draft), key),
                                    Revision.Cause.EDIT,
                                    edit.actor())
                            .map(revised -> {
                                revised.routes().forEach(route -> telemetry.found(route.findings()));
                                return outcome(plan, revised.plan(), revised.routes());
                            });
                }));
    }

    /** What {@link #edit} would do. */
    public EditedPlan preview(PlanEdit edit, Operations operations) {
        return telemetry.time(UseCase.PREVIEW_EDIT, () -> {
            OpenPlan plan = open(edit);
            CheckedPlan checked = check(plan, work(plan, edit, operations::applyTo));
            Reviser.Revised unsaved = reviser.preview(plan, checked);
            return outcome(plan, unsaved.plan(), unsaved.routes());
        });
    }

    public Question.Answer suggest(PlanEdit asker, Question question) {
        return telemetry.time(UseCase.SUGGEST, () -> work(open(asker), asker, question::answerIn));
    }

    private OpenPlan open(PlanEdit edit) {
        return reviser.open(edit.planId()).orElseThrow(() -> Refusal.noSuch("plan", edit.planId()));
    }

    private <T> T work(OpenPlan plan, PlanEdit edit, Function<Draft, T> work) {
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
        return surveyor.covering(
                plan.geography().get(() -> geographyOf(plan, request)),
                estimator -> work.apply(Draft.of(plan.plan(), request, estimator)));
    }

    private Geography geographyOf(OpenPlan plan, Request newest) {
        if (plan.summary().revision() == 1 && plan.routes().stream().allMatch(route -> route.revision() == 1)) {
            return new Geography(List.of(new SolverLegs.Solved(plan.plan().routes(), newest)));
        }
        return new Geography(history.sentRoutes(plan.summary().id()).stream()
                .map(sent -> new SolverLegs.Solved(
                        sent.routes().stream().map(Document::read).toList(),
                        sent.request() == null ? newest : sent.request().read()))
                .toList());
    }

    private static CheckedPlan check(OpenPlan plan, Draft draft) {
        return plan.baseline()
                .totalling(draft.plan(), draft.request(), plan.ownFindings().fromReading())
                .orRefuse();
    }

    private PlanChanges.@Nullable NewRequest amendedRequest(OpenPlan plan, Draft draft) {
        return draft.amendments().isEmpty()
                ? null
                : new PlanChanges.NewRequest(
                        history.amendedRequest(
                                        plan.summary().id(), plan.summary().revision(), draft.amendments())
                                .orElseThrow(() ->
                                        Refusal.noSuch("plan", plan.summary().id())),
                        false);
    }

    private static EditedPlan outcome(OpenPlan before, OpenPlan after, List<StoredRoute> changed) {
        Diff diff = Diff.between(
                before.plan(),
                before.summary().totals(),
                after.plan(),
                after.summary().totals());
        return new EditedPlan(
                after.toStored(),
                new PlanDiff(before.summary(), after.summary(), diff),
                changed,
                after.violations().beyond(before.violations()),
                after.plan(),
                requireNonNull(after.request()));
    }

    private EditedPlan asItWasMade(UUID id, int revision) {
        OpenPlan before = OpenPlan.of(null, partsAt(id, revision - 1));
        PlanChanges.Parts parts = partsAt(id, revision);
        OpenPlan after = OpenPlan.of(null, parts);
        Set<OpenPlan.Entry> untouched = before.routes().stream()
                .map(route -> new OpenPlan.Entry(route.id(), route.revision(), Findings.NONE))
                .collect(Collectors.toSet());
        List<StoredRoute> changed = parts.routes().stream()
                .filter(route -> !untouched.contains(new OpenPlan.Entry(route.id(), route.revision(), Findings.NONE)))
                .toList();
        return outcome(before, after, changed);
    }

    private PlanChanges.Parts partsAt(UUID id, int revision) {
        return history.parts(id, revision).orElseThrow(() -> Refusal.noSuch("plan", id));
    }
}
