package dev.routebook.persistence.commit;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.Ids;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.RequestChange;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.Packing;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.request.AmendmentRepository;
import dev.routebook.persistence.request.ExcerptRepository;
import dev.routebook.persistence.request.ExcerptRow;
import dev.routebook.persistence.request.VroomOriginalRepository;
import dev.routebook.persistence.request.VroomOriginalRow;
import dev.routebook.persistence.revision.ReplacedDocumentRepository;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes what a revision does to its plan's request, and to the routes' excerpts of it. */
@Singleton
final class RequestWrites {
    private final PlanDocumentRepository planDocuments;
    private final ReplacedDocumentRepository replacedDocuments;
    private final AmendmentRepository amendments;
    private final ExcerptRepository excerpts;
    private final RouteRepository routes;

    private final MemoryBudget budget;
    private final VroomOriginalRepository originals;

    RequestWrites(
            VroomOriginalRepository originals,
            PlanDocumentRepository planDocuments,
            ReplacedDocumentRepository replacedDocuments,
            AmendmentRepository amendments,
            ExcerptRepository excerpts,
            RouteRepository routes,
            MemoryBudget budget) {
        this.originals = originals;
        this.planDocuments = planDocuments;
        this.replacedDocuments = replacedDocuments;
        this.amendments = amendments;
        this.excerpts = excerpts;
        this.routes = routes;

        this.budget = budget;
    }

    /** What it gives is run once the revised routes have been written. */
    Runnable prepare(Change.RevisePlan change) {
        UUID id = change.next().id();
        CheckedPlan plan = change.plan();
        Set<UUID> touched = touchedBy(change);
        List<ExcerptRow> cut = ExcerptRow.of(
                id,
                plan,
                i -> change.revised().containsKey(Ids.ofRoute(id, i))
                        || (touched.contains(Ids.ofRoute(id, i))
                                && plan.routes().get(i).route().isUsed()),
                budget);
        Map<UUID, IndexedOrders> relabelled =
                isWholeNew(change.requestChange()) ? ordersOfEachRoute(id, plan) : Map.of();
        Runnable request = prepareRequest(id, change.next().revision(), change.requestChange());
        return () -> {
            request.run();
            relabelled.forEach(routes::index);
            if (change.seen().hasRequest() || plan.request() != null) {
                routes.flush();
                excerpts.deleteOf(touched);
                excerpts.insert(cut);
            }
        };
    }

    private Runnable prepareRequest(UUID id, int revision, @Nullable RequestChange change) {
        if (change instanceof RequestChange.Attach attach) {
            byte[] packed = Packing.pack(attach.json().bytes());
            Optional<VroomOriginalRow> files =
                    Optional.ofNullable(attach.vroom()).map(it -> VroomOriginalRow.of(id, revision, it));
            return () -> {
                files.ifPresent(originals::persist);
                planDocuments.replaceRequest(id, packed);
                amendments.endAll(id, revision);
            };
        }
        if (change instanceof RequestChange.Restore restore) {
            return () -> {
                amendments.bringBack(
                        id,
                        revision,
                        restore.revision(),
                        replacedDocuments.hasReplacedRequestSince(id, restore.revision()));
                amendments.add(id, revision, restore.then());
            };
        }
        return change instanceof RequestChange.Amend amend
                ? () -> amendments.add(id, revision, amend.amendments())
                : () -> {};
    }

    /** The routes whose forecast the revision may move. */
    static Set<UUID> touchedBy(Change.RevisePlan change) {
        Set<UUID> touched = new HashSet<>(change.revised().keySet());
        if (change.requestChange() instanceof RequestChange.Amend amend) {
            touched.addAll(amend.concerned());
        } else if (isWholeNew(change.requestChange())) {
            IntStream.range(0, change.plan().routes().size())
                    .forEach(i -> touched.add(Ids.ofRoute(change.next().id(), i)));
        }
        return touched;
    }

    private static boolean isWholeNew(@Nullable RequestChange change) {
        return change instanceof RequestChange.Attach || change instanceof RequestChange.Restore;
    }

    private static Map<UUID, IndexedOrders> ordersOfEachRoute(UUID planId, CheckedPlan plan) {
        Map<UUID, IndexedOrders> orders = new LinkedHashMap<>();
        for (int i = 0; i < plan.routes().size(); i++) {
            Route route = plan.routes().get(i).route();
            if (!route.visits().isEmpty()) {
                orders.put(Ids.ofRoute(planId, i), IndexedOrders.of(route, plan.request()));
            }
        }
        return orders;
    }
}
