package dev.routebook.persistence.search;

import dev.routebook.application.search.Catalog;
import dev.routebook.application.search.FoundOrder;
import dev.routebook.application.search.FoundVisit;
import dev.routebook.application.search.Group;
import dev.routebook.application.search.Grouping;
import dev.routebook.application.search.Order;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.PlanColumns;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.RouteColumns;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteSummaryRow;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Search in PostgreSQL, on its indexes. */
@Singleton
final class PostgresCatalog implements Catalog {
    private static final String VISITS = "visits";

    private final Database database;
    private final Queries queries;
    private final Statistics statistics;
    private final OrderSearch orders;
    private final Documents documents;

    PostgresCatalog(
            Database database, Queries queries, Statistics statistics, OrderSearch orders, Documents documents) {
        this.database = database;
        this.queries = queries;
        this.statistics = statistics;
        this.orders = orders;
        this.documents = documents;
    }

    @Override
    public Page<PlanSummary> plans(PlanFilter filter, Order order, PageRequest page) {
        return database.query(() -> new Listing<>(queries, PlanRow.class, PlanColumns.WEIGHT, order, null)
                        .page(Selection.of(filter), page))
                .map(PlanRow::toSummary);
    }

    @Override
    public Page<RouteSummary> routes(RouteFilter filter, Order order, PageRequest page) {
        return database.query(() -> new Listing<>(
                                queries,
                                RouteSummaryRow.class,
                                RouteColumns.WEIGHT,
                                order,
                                Selection.bundled(filter).orElse(null))
                        .page(Selection.of(filter), page))
                .map(RouteSummaryRow::toSummary);
    }

    @Override
    public Page<FoundVisit> visits(RouteFilter filter, PageRequest page) {
        Optional<PageToken> after = PageToken.parse(page, VISITS);
        Selection all = Selection.of(filter);
        Selection rest = after.map(token -> all.where("id <= :afterId").binding("afterId", token.id()))
                .orElse(all);
        // Each route has a visit to give, but the previous page's last route may have no more.
        List<Object[]> rows = database.query(() -> queries.fetch(
                rest,
                "id, plan_id, document",
                RouteRepository.DOCUMENT_WEIGHT,
                Object[].class,
                "id desc",
                page.size() + 2));
        List<Document<Route>> routes =
                documents.routes(rows.stream().map(row -> (byte[]) row[2]).toList());

        List<FoundVisit> found = new ArrayList<>();
        for (int i = 0; i < rows.size() && found.size() <= page.size(); i++) {
            UUID routeId = (UUID) rows.get(i)[0];
            long lastGiven = after.filter(token -> token.id().equals(routeId))
                    .map(PageToken::requireNumber)
                    .orElse(-1L);
            Route route = routes.get(i).read();
            for (int index = 0; index < route.visits().size(); index++) {
                Visit visit = route.visits().get(index);
                if (index > lastGiven && visit.shipmentLabel().equals(filter.shipmentLabel())) {
                    found.add(new FoundVisit(
                            routeId, (UUID) rows.get(i)[1], route.vehicleLabel(), index, visit, route.visitEnd(index)));
                }
            }
        }
        return Page.of(found, page, last -> new PageToken(last.routeId(), (long) last.visitIndex()).format(VISITS));
    }

    @Override
    public List<Group> statistics(RouteFilter filter, Grouping grouping, ZoneId zone) {
        Supplier<List<Group>> sums = () -> statistics.of(Selection.of(filter).used(true), grouping, zone);
        // The days that need the zone's offsets are asked for first, and no route may come in between.
        return grouping == Grouping.DAY && !zone.getRules().isFixedOffset()
                ? database.snapshot(sums)
                : database.query(sums);
    }

    @Override
    public Page<FoundOrder> orders(Set<String> words, RouteFilter filter, PageRequest page) {
        return database.snapshot(() -> orders.page(words, filter, page));
    }
}
