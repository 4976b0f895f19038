package dev.routebook.application.revision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.Budget;
import dev.routebook.application.refusal.Contended;
import dev.routebook.application.store.FindingCounts;
import dev.routebook.application.store.PlanStamp;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.domain.check.CheckedPlan;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The one path for changes: read, apply and check with no lock or connection held, then commit unless another change
 * got in first. If one did, the change is worked out again from what is there now.
 */
public final class Reviser {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long LONGEST_PAUSE_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int MAX_DOUBLINGS = 10;
    /** What checking a change takes for each route that it doesn't touch. */
    private static final int BYTES_PER_ROUTE = 300;

    private final PlanChanges changes;
    private final ReportStore reports;
    private final RecentPlans recent;
    private final Budget budget;
    private final Telemetry telemetry;

    /** A committed change: the plan after it, and the routes that it revised. */
    record Revised(OpenPlan plan, List<StoredRoute> routes) {}

    /** @param keptBytes about how much memory the plans that are kept open may take */
    public Reviser(
            PlanStore store,
            PlanChanges changes,
            ReportStore reports,
            long keptBytes,
            Budget budget,
            Telemetry telemetry) {
        this.changes = changes;
        this.reports = reports;
        this.recent = new RecentPlans(store, changes, keptBytes);
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /**
     * Repeats an attempt until it gives a result.
     *
     * @throws Contended if it never does
     */
    public <T> T untilCommitted(Supplier<Optional<T>> attempt) {
        long began = System.nanoTime();
        for (int losses = 1; System.nanoTime() - began < PATIENCE.toNanos(); losses++) {
            long tried = System.nanoTime();
            Optional<T> result = budget.briefly(attempt);
            if (result.isPresent()) {
                return result.get();
            }
            telemetry.retried();
            // Random and growing pauses thin a crowd out until its changes follow one another.
            long longest =
                    Math.min(LONGEST_PAUSE_NANOS, (System.nanoTime() - tried) << Math.min(losses, MAX_DOUBLINGS));
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(longest + 1));
        }
        throw new Contended();
    }

    /** Its newest revision. Empty if there is no such plan. */
    public Optional<OpenPlan> read(UUID planId) {
        return recent.newest(planId, PATIENCE);
    }

    /** That revision, if it is open here, and otherwise the newest. Its labels and status may be out of date. */
    public Optional<OpenPlan> read(PlanStamp seen) {
        return recent.kept(seen).or(() -> read(seen.planId()));
    }

    /** Its newest revision, with the memory to check a change. */
    Optional<OpenPlan> open(UUID planId) {
        Optional<OpenPlan> plan = read(planId);
        plan.ifPresent(
                open -> budget.reserve((long) BYTES_PER_ROUTE * open.routes().size()));
        return plan;
    }

    /** Empty if another change got in first. */
    Optional<Revised> commit(OpenPlan plan, Proposal proposal, Revision.Cause cause, String actor) {
        PlanChanges.Change draft = changeOf(plan, proposal, cause, actor);
        PlanChanges.Change change =
                draft.after(requireNonNullElseGet(proposal.reports(), () -> reportsKeptBy(draft, plan)));
        return changes.commit(change).map(committed -> {
            OpenPlan next = plan.after(change, committed.summary(), 1);
            recent.keep(next);
            return new Revised(next, committed.revised());
        });
    }

    /** What a commit would give, with the numbers and times of the revision that is there. */
    Revised preview(OpenPlan plan, CheckedPlan checked) {
        PlanChanges.Change change = changeOf(plan, new Proposal(checked, null), Revision.Cause.EDIT, "");
        PlanSummary was = plan.summary();
        OpenPlan next = plan.after(
                change,
                new PlanSummary(
                        was.id(),
                        was.labels(),
                        was.createTime(),
                        true,
                        checked.totals(),
                        checked.plan().skippedShipments().size(),
                        FindingCounts.of(checked.findings()),
                        was.revision(),
                        was.updateTime(),
                        was.status(),
                        was.supersededBy(),
                        was.source()),
                0);
        return new Revised(
                next,
                next.routes().stream()
                        .filter(route -> change.revised().containsKey(route.id()))
                        .map(route -> new StoredRoute(
                                route.id(),
                                was.id(),
                                route.revision(),
                                was.labels().tags(),
                                was.createTime(),
                                was.updateTime(),
                                route.findings(),
                                changes.unsaved(requireNonNull(change.revised().get(route.id()))
                                        .route())))
                        .toList());
    }

    /** @throws Refusal if the change would leave one without its stop */
    private Map<UUID, ReportLog> reportsKeptBy(PlanChanges.Change change, OpenPlan plan) {
        Map<UUID, ReportLog> logs = reports.ofRoutes(change.revised().keySet());
        logs.forEach((id, log) -> log.requireStopsKept(
                id,
                plan.plan().routes().get(plan.positionOf(id)),
                requireNonNull(change.revised().get(id)).route()));
        return logs;
    }

    private PlanChanges.Change changeOf(OpenPlan plan, Proposal proposal, Revision.Cause cause, String actor) {
        return plan.changeTo(
                proposal,
                cause,
                actor,
                position -> changes.routeId(plan.summary().id(), position));
    }

    void forget(UUID planId) {
        recent.forget(planId);
    }
}
