package dev.routebook.application;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.revision.PlanDiff;
import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.revision.PlanRevision;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.request.Request;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stores, reads and compares plans. An id or a revision that names nothing is a {@link Refusal}. A revision of
 * {@code null} is the newest.
 */
public final class Plans {
    private final PlanStore store;
    private final PlanHistory history;
    private final Telemetry telemetry;

    public Plans(PlanStore store, PlanHistory history, Telemetry telemetry) {
        this.store = store;
        this.history = history;
        this.telemetry = telemetry;
    }

    /** @throws Contradiction if the plan has an ERROR */
    public StoredPlan store(Submission submission, Filing filing) {
        return telemetry.time(UseCase.STORE_PLAN, () -> {
            CheckedPlan plan = submission.check().orRefuse();
            Labels labels = filing.labels().orNamed(plan.plan().requestLabel());
            Added<StoredPlan> added = store.add(
                    plan,
                    submission.requestJson(),
                    submission.source(),
                    new Filing(labels, filing.actor(), filing.key(), filing.standing()));
            if (!added.isRetry()) {
                telemetry.stored(
                        plan.routes().size(),
                        added.stored().routes().stream()
                                .mapToLong(RouteSummary::visitCount)
                                .sum());
                telemetry.found(plan.findings());
            }
            return added.stored();
        });
    }

    public StoredPlan get(UUID id) {
        return get(id, null);
    }

    public StoredPlan get(UUID id, @Nullable Integer revision) {
        return read(id, revision, () -> history.find(id, revision));
    }

    public PlanSummary summary(UUID id) {
        return store.summary(id).orElseThrow(() -> Refusal.noSuch("plan", id));
    }

    public PlanContents response(UUID id) {
        return response(id, null);
    }

    public PlanContents response(UUID id, @Nullable Integer revision) {
        return read(id, revision, () -> history.contents(id, revision, false));
    }

    public PlanContents responseWithRequest(UUID id) {
        return responseWithRequest(id, null);
    }

    public PlanContents responseWithRequest(UUID id, @Nullable Integer revision) {
        return read(id, revision, () -> history.contents(id, revision, true));
    }

    public Document<Request> request(UUID id) {
        return request(id, null);
    }

    public Document<Request> request(UUID id, @Nullable Integer revision) {
        return telemetry
                .time(UseCase.READ_PLAN, () -> history.request(id, revision))
                .orElseThrow(() -> {
                    if (revision == null) {
                        return Refusal.notFound("There is no request for plan " + id
                                + ": it was stored without one, or there is no such plan.");
                    }
                    return revision > summary(id).revision()
                            ? noSuchRevision(id, revision)
                            : Refusal.notFound("Plan " + id + " had no request at revision " + revision + ".");
                });
    }

    public Page<PlanRevision> revisions(UUID id, PageRequest page) {
        return read(id, null, () -> history.revisions(id, page));
    }

    public Diff diff(UUID fromId, UUID toId) {
        return compare(fromId, toId).diff();
    }

    public PlanDiff compare(UUID fromId, UUID toId) {
        return telemetry.time(UseCase.DIFF, () -> PlanDiff.between(response(fromId), response(toId)));
    }

    /** @param from by default the revision before {@code to} */
    public PlanDiff compareRevisions(UUID id, @Nullable Integer from, @Nullable Integer to) {
        return telemetry.time(UseCase.DIFF, () -> {
            PlanContents after = response(id, to);
            return PlanDiff.between(
                    response(
                            id,
                            requireNonNullElse(from, Math.max(1, after.summary().revision() - 1))),
                    after);
        });
    }

    /** Whatever has become of it. {@link PlanEditor#delete} takes a condition. */
    public void delete(UUID id) {
        if (!telemetry.time(UseCase.DELETE_PLAN, () -> store.delete(id, null))) {
            throw Refusal.noSuch("plan", id);
        }
    }

    private <T> T read(UUID id, @Nullable Integer revision, Supplier<Optional<T>> lookUp) {
        return telemetry
                .time(UseCase.READ_PLAN, lookUp)
                .orElseThrow(() -> revision == null ? Refusal.noSuch("plan", id) : noSuchRevision(id, revision));
    }

    private Refusal noSuchRevision(UUID id, int revision) {
        return Refusal.notFound("Plan " + id + " has no revision " + revision + ". Its revisions are 1 to "
                + summary(id).revision() + ".");
    }
}
