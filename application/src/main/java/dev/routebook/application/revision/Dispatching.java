package dev.routebook.application.revision;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.Question;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.progress.Day;
import java.time.Clock;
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

    private final Drafter drafter;
    private final Reviser reviser;
    private final PlanChanges changes;
    private final PlanHistory history;
    private final Clock clock;
    private final Telemetry telemetry;

    public Dispatching(
            Drafter drafter,
            Reviser reviser,
            PlanChanges changes,
            PlanHistory history,
            Clock clock,
            Telemetry telemetry) {
        this.drafter = drafter;
        this.reviser = reviser;
        this.changes = changes;
        this.history = history;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** Makes one revision of them all. A retry with the same key gives that revision again. */
    public EditedPlan edit(PlanEdit edit, Operations operations, @Nullable IdempotencyKey key) {
        return telemetry.time(
                UseCase.EDIT,
                () -> reviser.untilCommitted(() -> {
                    OpenPlan plan = drafter.open(edit);
                    // Looked up after the plan, so that a first try which has just committed isn't taken for someone
                    // else's.
                    Optional<Integer> done = key == null ? Optional.empty() : changes.revisionMadeWith(key);
                    if (done.isPresent()) {
                        return Optional.of(asItWasMade(edit.planId(), done.get()));
                    }
                    Drafter.Job job = drafter.job(plan, edit);
                    return drafter.commit(job, work(job, operations::applyTo), Revision.Cause.EDIT, key);
                }));
    }

    /** What {@link #edit} would do. */
    public EditedPlan preview(PlanEdit edit, Operations operations) {
        return telemetry.time(UseCase.PREVIEW_EDIT, () -> {
            Drafter.Job job = drafter.job(drafter.open(edit), edit);
            return drafter.preview(job, work(job, operations::applyTo));
        });
    }

    public Question.Answer suggest(PlanEdit asker, Question question) {
        return telemetry.time(UseCase.SUGGEST, () -> work(drafter.job(drafter.open(asker), asker), question::answerIn));
    }

    private <T> T work(Drafter.Job job, Function<Draft, T> work) {
        return drafter.work(job, ReportLog::standing, clock.instant(), work);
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
        return EditedPlan.of(before, after, changed, after.plan(), Day.NOT_BEGUN);
    }

    private PlanChanges.Parts partsAt(UUID id, int revision) {
        return history.parts(id, revision).orElseThrow(() -> Refusal.noSuch("plan", id));
    }
}
