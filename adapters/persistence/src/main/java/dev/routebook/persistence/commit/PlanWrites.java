package dev.routebook.persistence.commit;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.details.OrderText;
import dev.routebook.persistence.TimeZonesInUse;
import dev.routebook.persistence.details.DetailsWrites;
import dev.routebook.persistence.details.PostgresDetailsStore;
import dev.routebook.persistence.journal.CarriedOrders;
import dev.routebook.persistence.plan.InheritedChangesRepository;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanDocumentRow;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.progress.LinkRepository;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.request.ExcerptRepository;
import dev.routebook.persistence.request.ExcerptRow;
import dev.routebook.persistence.request.VroomOriginalRepository;
import dev.routebook.persistence.request.VroomOriginalRow;
import dev.routebook.persistence.route.PackedRoute;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteRow;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Adds, files and removes plans. */
@Singleton
final class PlanWrites {
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final InheritedChangesRepository inherited;
    private final RouteRepository routes;
    private final ExcerptRepository excerpts;
    private final ProgressRows progress;
    private final LinkRepository links;
    private final PostgresIdempotencyStore keys;
    private final TimeZonesInUse zones;
    private final MemoryBudget budget;
    private final CarriedOrders carried;
    private final VroomOriginalRepository originals;
    private final DetailsWrites details;
    private final PostgresDetailsStore stored;

    PlanWrites(
            VroomOriginalRepository originals,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            InheritedChangesRepository inherited,
            RouteRepository routes,
            ExcerptRepository excerpts,
            ProgressRows progress,
            LinkRepository links,
            PostgresIdempotencyStore keys,
            TimeZonesInUse zones,
            MemoryBudget budget,
            CarriedOrders carried,
            DetailsWrites details,
            PostgresDetailsStore stored) {
        this.details = details;
        this.stored = stored;
        this.originals = originals;
        this.carried = carried;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.inherited = inherited;
        this.routes = routes;
        this.excerpts = excerpts;
        this.progress = progress;
        this.links = links;
        this.keys = keys;
        this.zones = zones;
        this.budget = budget;
    }

    BooleanSupplier prepare(Change.NewPlan change) {
        PlanSummary summary = change.summary();
        CheckedPlan plan = change.plan();
        PlanRow row = PlanRow.first(summary, plan, change.actor());
        PlanDocumentRow document = PlanDocumentRow.of(summary.id(), plan, change.request());
        Optional<VroomOriginalRow> files =
                Optional.ofNullable(change.vroom()).map(it -> VroomOriginalRow.of(summary.id(), 1, it));
        List<RouteRow> routeRows = new ArrayList<>();
        for (CheckedRoute route : plan.routes()) {
            routeRows.add(RouteRow.first(
                    Ids.ofRoute(summary.id(), routeRows.size()),
                    summary.id(),
                    summary.filing(),
                    PackedRoute.of(route, plan.request()),
                    change.actor(),
                    summary.updateTime()));
        }
        List<ExcerptRow> excerptRows = ExcerptRow.of(
                summary.id(), plan, i -> plan.routes().get(i).route().isUsed(), budget);
        Runnable orders = details.prepare(
                summary.id(),
                change.details(),
                OrderText.ofLabels(plan.plan(), plan.request(), any -> true),
                summary.updateTime());
        return () -> {
            if (!holds(change.handover())
                    || !keys.claim(
                            summary.filing(),
                            change.handover() == null || !change.handover().takesExternalId()
                                    ? null
                                    : change.handover().earlier().id())
                    || !keys.claim(summary.fleet(), change.key(), summary.id(), null, summary.updateTime())) {
                return false;
            }
            zones.note(summary.filing().timeZone());
            plans.persist(row);
            planDocuments.persist(document);
            plans.flush();
            files.ifPresent(originals::persist);
            routes.insert(routeRows);
            excerpts.insert(excerptRows);
            orders.run();
            handOver(change.handover(), summary.updateTime());
            return true;
        };
    }

    boolean refile(Change.RefilePlan change) {
        UUID id = change.seen().id();
        Handover handover = change.handover();
        // Two plans are locked in the order of their ids, or each could wait for the other.
        if (handover != null && handover.earlier().id().compareTo(id) < 0) {
            plans.findById(handover.earlier().id(), LockModeType.PESSIMISTIC_WRITE);
        }
        Optional<PlanRow> held = plans.lockedIfStill(change.seen())
                .filter(row -> holds(handover) && keys.claim(change.next(), id))
                .filter(row -> !change.needsNoDrivers() || (staysUnreported(id) && !links.anyIn(id, change.time())));
        held.ifPresent(row -> {
            file(row, change.next(), change.time());
            handOver(handover, change.time());
        });
        return held.isPresent();
    }

    boolean remove(Change.RemovePlan change) {
        UUID id = change.seen().id();
        return plans.lockedIfStill(change.seen()).isPresent()
                && (change.withReports() || staysUnreported(id))
                && plans.delete("id", id) > 0;
    }

    /** If so, it goes on holding for the rest of the transaction. */
    private boolean holds(@Nullable Handover handover) {
        return handover == null
                || (plans.lockedIfStill(handover.earlier()).isPresent()
                        && staysUnreported(handover.earlier().id())
                        && (handover.sequels() != null
                                || !stored.hasAny(handover.earlier().id())));
    }

    /** Locks its routes first, so that no report or link can slip in. */
    private boolean staysUnreported(UUID id) {
        routes.lockAllOf(id);
        return !progress.anyStandIn(id);
    }

    private void handOver(@Nullable Handover handover, Instant time) {
        if (handover != null) {
            file(plans.findById(handover.earlier().id()), handover.superseded().filing(), time);
            inherited.add(handover.successor(), handover.inherited());
            plans.flush();
            carried.handOver(handover.earlier().id(), handover.successor(), handover.namesakes());
            details.handOver(
                    handover.earlier().id(), handover.successor(), requireNonNullElse(handover.sequels(), Map.of()));
            if (links.handOver(handover.earlier().id(), handover.successor())) {
                progress.watch(handover.successor(), time);
            }
        }
    }

    private void file(PlanRow row, Filing next, Instant time) {
        Filing was = row.filing();
        row.file(next);
        routes.refile(row.id, was, next);
        zones.note(next.timeZone());
        if (!next.fleet().equals(was.fleet())) {
            keys.followPlan(row.id, was.fleet(), next.fleet());
        }
        if (next.status() != was.status()) {
            progress.lookAgainAtPlan(row.id, time);
        }
        if (next.status() == Status.ACTIVE && was.status() != Status.ACTIVE) {
            links.takeBack(row.id);
            details.takeLinksBack(row.id);
        }
    }
}
