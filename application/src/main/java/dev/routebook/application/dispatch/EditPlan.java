package dev.routebook.application.dispatch;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.change.revision.PlanReviser;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.KeyUse;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanParts;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.diff.WhatIf;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.WrongOperation;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies a dispatcher's operations, all or nothing. */
@Singleton
public final class EditPlan {

    private final Drafts drafts;
    private final Lookup lookup;
    private final IdempotencyStore keys;
    private final Retries retries;
    private final Clock clock;
    private final DetailsStore details;

    public EditPlan(
            Drafts drafts, Lookup lookup, IdempotencyStore keys, Retries retries, Clock clock, DetailsStore details) {
        this.details = details;
        this.drafts = drafts;
        this.lookup = lookup;
        this.keys = keys;
        this.retries = retries;
        this.clock = clock;
    }

    /** Makes one revision of them all. A retry with the same key gives that revision again. */
    @Measured(UseCase.EDIT)
    public EditedPlan edit(Caller caller, PlanTarget target, Operations operations, @Nullable IdempotencyKey key) {
        if (operations.areForDryRunOnly()) {
            throw new WrongOperation("scale only asks what if. Send it with dryRun=true.");
        }
        return retries.untilCommitted(() -> {
            OpenPlan plan = drafts.openToChange(caller, target.id());
            // Looked up after the plan, so that a first try which has just committed isn't taken for someone else's.
            Optional<KeyUse> use = key == null
                    ? Optional.empty()
                    : keys.useOf(plan.summary().fleet(), key).map(it -> it.repeatedBy(key));
            if (use.isPresent()) {
                return Optional.of(asItWasMade(
                        lookup.plan(caller, target.id()),
                        requireNonNull(use.get().revision())));
            }
            Drafts.Job job = drafts.toChange(caller, plan, target);
            Draft draft = apply(operations, job);
            Map<Integer, Slot> slots = details.slotsIn(target.id());
            return drafts.commit(caller, job, draft, Cause.EDIT, key, null)
                    .map(revised -> EditedPlan.of(plan, revised, draft.dayBefore(), slots));
        });
    }

    /** What {@link #edit} would do. */
    @Measured(UseCase.PREVIEW_EDIT)
    public EditedPlan preview(Caller caller, PlanTarget target, Operations operations) {
        Drafts.Job job = drafts.toChange(caller, drafts.openToChange(caller, target.id()), target);
        Moment moment = Moment.present(clock.instant());
        Draft draft = drafts.work(job, moment, operations::applyTo);
        EditedPlan edited =
                EditedPlan.of(job.plan(), drafts.preview(job, draft), draft.dayBefore(), details.slotsIn(target.id()));
        if (!operations.askWhatIf()) {
            return edited;
        }
        int[] changed = draft.changedVehicles().toArray();
        Draft retimed = drafts.work(job, moment, start -> start.retimed(IntStream.of(changed)));
        return edited.with(new WhatIf(
                job.plan().summary().totals(),
                drafts.preview(job, retimed).plan().summary().totals(),
                edited.plan().summary().totals()));
    }

    private Draft apply(Operations operations, Drafts.Job job) {
        return drafts.work(job, Moment.present(clock.instant()), operations::applyTo);
    }

    private EditedPlan asItWasMade(PlanSummary plan, int revision) {
        OpenPlan before = OpenPlan.of(null, lookup.parts(plan, revision - 1));
        PlanParts parts = lookup.parts(plan, revision);
        OpenPlan after = OpenPlan.of(null, parts);
        Map<UUID, Integer> earlier =
                before.routes().stream().collect(Collectors.toMap(OpenPlan.Entry::id, OpenPlan.Entry::revision));
        List<StoredRoute> changed = parts.routes().stream()
                .filter(route -> earlier.getOrDefault(route.id(), 0) != route.revision())
                .toList();
        return EditedPlan.of(before, new PlanReviser.Revised(after, changed), null, details.slotsIn(plan.id()));
    }
}
