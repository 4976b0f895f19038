package dev.routebook.application;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.PlanStore;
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

/** Stores, reads, compares and deletes plans. An id that names nothing is a {@link Refusal}. */
public final class Plans {
    private final PlanStore store;
    private final Telemetry telemetry;

    public Plans(PlanStore store, Telemetry telemetry) {
        this.store = store;
        this.telemetry = telemetry;
    }

    /** @throws Contradiction if the plan has an ERROR */
    public StoredPlan store(Submission submission, Filing filing) {
        return telemetry.time(UseCase.STORE_PLAN, () -> {
            CheckedPlan plan = submission.check().orRefuse();
            Labels labels = filing.labels().orNamed(plan.plan().requestLabel());
            Added<StoredPlan> added =
                    store.add(plan, submission.requestJson(), new Filing(labels, filing.actor(), filing.key()));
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
        return read(id, () -> store.find(id));
    }

    public PlanContents response(UUID id) {
        return read(id, () -> store.contents(id, false));
    }

    public PlanContents responseWithRequest(UUID id) {
        return read(id, () -> store.contents(id, true));
    }

    public Document<Request> request(UUID id) {
        return telemetry
                .time(UseCase.READ_PLAN, () -> store.request(id))
                .orElseThrow(() -> Refusal.notFound("There is no request for plan " + id
                        + ": it was stored without one, or there is no such plan."));
    }

    public Diff diff(UUID fromId, UUID toId) {
        return telemetry.time(UseCase.DIFF, () -> {
            PlanContents from = response(fromId);
            PlanContents to = response(toId);
            return Diff.between(
                    from.readPlan(),
                    from.summary().totals(),
                    to.readPlan(),
                    to.summary().totals());
        });
    }

    public void delete(UUID id) {
        if (!telemetry.time(UseCase.DELETE_PLAN, () -> store.delete(id))) {
            throw Refusal.noSuch("plan", id);
        }
    }

    private <T> T read(UUID id, Supplier<Optional<T>> lookUp) {
        return telemetry.time(UseCase.READ_PLAN, lookUp).orElseThrow(() -> Refusal.noSuch("plan", id));
    }
}
