package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.WordIndex;
import dev.routebook.domain.details.OrderText;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.details.OrderTexts;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.UnroutedOrders;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works words out with no connection held, and writes them only if what they came from is still the newest. */
@Singleton
final class PostgresWordIndex implements WordIndex {
    private static final int ROUTES_AT_ONCE = 200;
    private static final UUID PAST_ALL = new UUID(-1, -1);

    private final Database database;
    private final Queries queries;
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final RouteRepository routes;
    private final PlanStore history;
    private final Documents documents;
    private final MemoryBudget budget;
    private final OrderTexts texts;

    PostgresWordIndex(
            Database database,
            Queries queries,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            RouteRepository routes,
            PlanStore history,
            Documents documents,
            MemoryBudget budget,
            OrderTexts texts) {
        this.texts = texts;
        this.database = database;
        this.queries = queries;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.routes = routes;
        this.history = history;
        this.documents = documents;
        this.budget = budget;
    }

    @Override
    public void settle() {
        database.query(() -> queries.column(
                Selection.all("route"),
                "select gin_clean_pending_list('route_by_shipment') + gin_clean_pending_list('route_by_order_word') + gin_clean_pending_list('order_text_by_word')",
                Long.class));
    }

    @Override
    public Optional<UUID> nextPending(@Nullable UUID before) {
        return database.query(() -> Stream.of(
                        Selection.all("plan").where("words_pending"),
                        Selection.all("route")
                                .where("plan_id is null and shipment_indexes is null and visit_count > 0"))
                .flatMap(pending ->
                        queries
                                .ids(
                                        pending.where("id < :before")
                                                .binding("before", requireNonNullElse(before, PAST_ALL)),
                                        1)
                                .stream())
                .max(Comparator.naturalOrder()));
    }

    @Override
    public void fill(UUID id, BooleanSupplier isStopping) {
        database.query(() -> plans.findByIdOptional(id).map(PlanRow::toSummary))
                .ifPresentOrElse(plan -> fillPlan(plan, isStopping), () -> fillLone(id));
    }

    private void fillLone(UUID id) {
        database.query(() -> routes.newest(Fleets.ALL, id)).ifPresent(seen -> {
            IndexedOrders orders = orders(seen, null);
            Map<Integer, String> labels = OrderText.ofLabels(
                    Plan.of(List.of(documents.route(seen.document()).read())), null, any -> true);
            database.write(() -> routes.lockedAt(seen.open(documents), seen.revision())
                    .ifPresent(row -> {
                        routes.index(id, orders);
                        texts.write(id, labels, Map.of());
                    }));
        });
    }

    private void fillPlan(PlanSummary seen, BooleanSupplier isStopping) {
        UUID id = seen.id();
        Request request =
                history.request(seen, seen.revision()).map(Document::read).orElse(null);
        for (List<UUID> batch = nextRoutes(id); !batch.isEmpty(); batch = nextRoutes(id)) {
            Map<UUID, IndexedOrders> orders = new LinkedHashMap<>();
            for (UUID routeId : batch) {
                budget.briefly(() -> database.query(() -> routes.newest(Fleets.ALL, routeId))
                                .map(route -> orders(route, request)))
                        .ifPresent(found -> orders.put(routeId, found));
            }
            if (!writeIfStill(seen, row -> orders.forEach(routes::index)) || isStopping.getAsBoolean()) {
                return;
            }
        }
        Plan plan = history.contents(seen, seen.revision(), false)
                .map(PlanContents::readPlan)
                .orElse(null);
        if (plan == null) {
            return;
        }
        UnroutedOrders unrouted = UnroutedOrders.of(plan, request);
        Map<Integer, String> labels = OrderText.ofLabels(plan, request, any -> true);
        writeIfStill(seen, row -> {
            planDocuments.index(id, unrouted);
            texts.write(id, labels, Map.of());
            row.file(row.filing());
            row.wordsPending = false;
        });
    }

    private List<UUID> nextRoutes(UUID planId) {
        return database.query(() -> routes.withoutWords(planId, ROUTES_AT_ONCE));
    }

    private IndexedOrders orders(RouteDocument stored, @Nullable Request request) {
        return IndexedOrders.of(documents.route(stored.document()).read(), request);
    }

    /** A plan that has changed meanwhile stays pending. */
    private boolean writeIfStill(PlanSummary seen, Consumer<PlanRow> write) {
        return database.transaction(() -> {
            Optional<PlanRow> row = plans.lockedIfStill(seen);
            row.ifPresent(write);
            return row.isPresent();
        });
    }
}
