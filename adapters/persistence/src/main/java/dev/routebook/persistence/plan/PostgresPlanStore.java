package dev.routebook.persistence.plan;

import dev.routebook.application.Budget;
import dev.routebook.application.event.Event;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Standing;
import dev.routebook.application.store.Status;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.route.Opaque;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.IdempotencyKeys;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.event.Outbox;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.progress.RiskRows;
import dev.routebook.persistence.route.BundleRepository;
import dev.routebook.persistence.route.NewRoutes;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Adds, files and deletes plans in PostgreSQL. */
@Singleton
final class PostgresPlanStore implements PlanStore {
    private final Database database;
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final RouteRepository routes;
    private final BundleRepository bundles;
    private final PlanListings listings;
    private final IdempotencyKeys keys;
    private final Budget budget;
    private final Ids ids;
    private final ProgressRows progress;
    private final RiskRows risks;
    private final Outbox outbox;

    PostgresPlanStore(
            Database database,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            RouteRepository routes,
            BundleRepository bundles,
            PlanListings listings,
            IdempotencyKeys keys,
            Budget budget,
            Ids ids,
            ProgressRows progress,
            RiskRows risks,
            Outbox outbox) {
        this.database = database;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.routes = routes;
        this.bundles = bundles;
        this.listings = listings;
        this.keys = keys;
        this.budget = budget;
        this.ids = ids;
        this.progress = progress;
        this.risks = risks;
        this.outbox = outbox;
    }

    @Override
    public Added<StoredPlan> add(CheckedPlan plan, @Nullable Opaque request, Source source, Filing filing) {
        budget.reserve((long) Budget.BYTES_PER_LISTED_ROUTE * plan.routes().size());
        // Writing and compressing come first, so that they hold no connection.
        UUID id = ids.next();
        PlanRow row = PlanRow.first(id, plan, source, filing);
        PlanDocumentRow document = PlanDocumentRow.of(id, plan, request);
        NewRoutes newRoutes = NewRoutes.of(id, plan, filing, () -> database.query(bundles::mayBundle));
        return database.transaction(() -> {
            Optional<StoredPlan> earlier = keys.claim(
                    filing.key(),
                    id,
                    stored -> plans.findByIdOptional(stored, LockModeType.PESSIMISTIC_READ)
                            .map(held -> listings.of(held, held.toSummary(), Map.of())));
            if (earlier.isPresent()) {
                return new Added<>(earlier.get(), true);
            }
            supersede(filing.standing(), id);
            plans.persist(row);
            planDocuments.persist(document);
            plans.flush();
            routes.insert(newRoutes.rows());
            bundles.insert(newRoutes.bundles());
            outbox.add(Event.planStored(row.toSummary(), filing.actor()));
            return new Added<>(new StoredPlan(row.toSummary(), plan.findings(), newRoutes.summaries()), false);
        });
    }

    @Override
    public Optional<PlanSummary> summary(UUID id) {
        return database.query(() -> plans.findByIdOptional(id).map(PlanRow::toSummary));
    }

    @Override
    public Optional<PlanSummary> refile(PlanSummary seen, Labels labels, @Nullable Standing standing) {
        return database.transaction(() -> {
            // Two plans are locked in the order of their ids, or each could wait for the other.
            UUID other = standing == null ? null : standing.supersedes();
            if (other != null && other.compareTo(seen.id()) < 0) {
                plans.findById(other, LockModeType.PESSIMISTIC_WRITE);
            }
            return lockedIfStill(seen).map(row -> {
                row.label(labels);
                if (!labels.tags().equals(seen.labels().tags())) {
                    routes.retag(row.id, row.tags);
                }
                if (standing != null) {
                    supersede(standing, row.id);
                    stand(row, standing.status(), null);
                }
                if (!row.toSummary().equals(seen)) {
                    outbox.add(Event.planUpdated(row.toSummary()));
                }
                return row.toSummary();
            });
        });
    }

    @Override
    public boolean delete(UUID id, @Nullable PlanSummary seen) {
        return database.transaction(() -> {
            Optional<PlanRow> row =
                    seen == null ? plans.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE) : lockedIfStill(seen);
            row.ifPresent(held -> {
                plans.delete("id", id);
                outbox.add(Event.planDeleted(id, held.toSummary().labels().name(), false));
            });
            return row.isPresent();
        });
    }

    private Optional<PlanRow> lockedIfStill(PlanSummary seen) {
        return plans.lockedAt(seen).filter(row -> row.toSummary().equals(seen));
    }

    private void supersede(Standing standing, UUID successor) {
        UUID id = standing.supersedes();
        if (id == null) {
            return;
        }
        PlanRow earlier = plans.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> Refusal.noSuch("plan", id + " to supersede"));
        if (!earlier.status.equals(Status.ACTIVE.name())) {
            throw Refusal.conflict(
                    Refusal.Clash.NOT_ACTIVE,
                    "Only an active plan can be superseded, and plan " + id + " is " + earlier.status
                            + (earlier.supersededBy == null ? "" : " by " + earlier.supersededBy)
                            + ". Nothing was changed.");
        }
        // This locks its routes first, so that no report can slip in.
        stand(earlier, Status.SUPERSEDED, successor);
        if (progress.anyStandIn(id)) {
            throw Refusal.conflict(
                    Refusal.Clash.ALREADY_HAPPENED,
                    "Plan " + id
                            + " has drivers' reports, which another plan would leave behind. Nothing was changed. Edit it, or solve the rest of its day again with /v1/plans/"
                            + id + "/replan.");
        }
        outbox.add(Event.planUpdated(earlier.toSummary()));
    }

    private void stand(PlanRow row, Status status, @Nullable UUID successor) {
        if (!row.status.equals(status.name())) {
            routes.follow(row.id, status);
            risks.lookAgainAtPlan(row.id, ids.now());
        }
        row.stand(status, successor);
    }
}
