package dev.routebook.persistence.search;

import dev.routebook.application.search.Catalog;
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
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.RouteSummaryRow;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Search in PostgreSQL, on its indexes. */
@Singleton
final class PostgresCatalog implements Catalog {
    private static final String VISITS = "visits";

    private final Database database;
    private final Session session;
    private final Documents documents;

    PostgresCatalog(Database database, Session session, Documents documents) {
        this.database = database;
        this.session = session;
        this.documents = documents;
    }

    @Override
    public Page<PlanSummary> plans(PlanFilter filter, Order order, PageRequest page) {
        return database.query(() -> new Listing<>(session, PlanRow.class, order).page(Selection.of(filter), page))
                .map(PlanRow::toSummary);
    }

    @Override
    public Page<RouteSummary> routes(RouteFilter filter, Order order, PageRequest page) {
        return database.query(
                        () -> new Listing<>(session, RouteSummaryRow.class, order).page(Selection.of(filter), page))
                .map(RouteSummaryRow::toSummary);
    }

    @Override
    public Page<FoundVisit> visits(RouteFilter filter, PageRequest page) {
        Optional<PageToken> after = PageToken.parse(page, VISITS);
        Selection all = Selection.of(filter);
        Selection rest = after.map(token -> all.where("id <= :afterId").binding("afterId", token.id()))
                .orElse(all);
        // Each route has a visit to give, but the previous page's last route may have no more.
        List<Object[]> rows = database.query(
                () -> rest.fetch(session, "id, plan_id, document", Object[].class, "id desc", page.size() + 2));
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
        return database.query(() -> Statistics.of(session, Selection.of(filter).used(true), grouping, zone));
    }
}
