package dev.routebook.persistence.search;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.search.FoundVisit;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.application.model.search.OrderFilter;
import dev.routebook.application.model.search.OrderPage;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.model.search.Split;
import dev.routebook.application.port.Catalog;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.TimeZonesInUse;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.PlanColumns;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.RouteColumns;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteSummaryRow;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Search in PostgreSQL, on its indexes. */
@Singleton
final class PostgresCatalog implements Catalog {
    private static final String VISITS = "visits";

    /** Steps from each name to the next in the indexes, and so reads no fleet's rows. */
    private static final String FLEETS = """
            with recursive found (name) as (
                select cast('' as text) collate "C"
                union all
                select least((select min(fleet) from plan where fleet > found.name), (select min(fleet) from route where fleet > found.name))
                from found where name is not null)
            select name from found where name <> '' limit :limit""";

    private final Database database;
    private final Queries queries;
    private final Statistics statistics;
    private final OrderSearch orders;
    private final Documents documents;
    private final TimeZonesInUse zones;

    PostgresCatalog(
            Database database,
            Queries queries,
            Statistics statistics,
            OrderSearch orders,
            Documents documents,
            TimeZonesInUse zones) {
        this.database = database;
        this.queries = queries;
        this.statistics = statistics;
        this.orders = orders;
        this.documents = documents;
        this.zones = zones;
    }

    @Override
    public Page<PlanSummary> plans(Fleets fleets, PlanFilter filter, Sort order, PageRequest page) {
        return database.query(() -> new Listing<>(queries, PlanRow.class, PlanColumns.WEIGHT, order, List.of())
                        .page(Selection.of(scope(fleets, filter.period().hasDays()), filter), page))
                .map(PlanRow::toSummary);
    }

    @Override
    public Page<RouteSummary> routes(Fleets fleets, RouteFilter filter, Sort order, PageRequest page) {
        return database.query(() -> new Listing<>(
                                queries,
                                RouteSummaryRow.class,
                                RouteColumns.WEIGHT,
                                order,
                                AnalysisSql.sievesOf(filter.analysis()))
                        .page(Selection.of(scope(fleets, filter.period().hasDays()), filter), page))
                .map(RouteSummaryRow::toSummary);
    }

    @Override
    public Page<FoundVisit> visits(Fleets fleets, RouteFilter filter, PageRequest page) {
        Optional<PageToken> after = PageToken.parse(page, VISITS);
        Selection all =
                Selection.of(database.query(() -> scope(fleets, filter.period().hasDays())), filter);
        Selection rest = after.map(token -> all.where("id <= :afterId").binding("afterId", token.id()))
                .orElse(all);
        // Each route has a visit to give, but the previous page's last route may have no more.
        List<Object[]> rows = database.query(() -> queries.fetch(
                rest,
                "id, plan_id, document, vehicle_label",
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
                            routeId,
                            (UUID) rows.get(i)[1],
                            StoredText.unescape((String) rows.get(i)[3]),
                            index,
                            visit,
                            route.visitEnd(index)));
                }
            }
        }
        return Page.of(found, page, last -> new PageToken(last.routeId(), (long) last.visitIndex()).format(VISITS));
    }

    @Override
    public List<Group> statistics(Fleets fleets, RouteFilter filter, Split split) {
        boolean isByDay = split.groupings().stream().anyMatch(Grouping::isByDate);
        Scope scope =
                database.query(() -> scope(fleets, filter.period().hasDays() || (isByDay && split.zone() == null)));
        Supplier<List<Group>> sums = () -> statistics.of(scope, filter, split);
        // The days that need a zone's offsets are asked for first, and no route may come in between.
        return isByDay && LocalDays.changeIn(split.zone() == null ? scope.zones() : List.of(split.zone()))
                ? database.snapshot(sums)
                : database.query(sums);
    }

    @Override
    public List<Fleet> fleets(int most) {
        return database
                .query(() -> queries.column(Selection.all("plan").binding("limit", most), FLEETS, String.class))
                .stream()
                .map(Fleet::new)
                .toList();
    }

    @Override
    public OrderPage orders(Fleets fleets, OrderFilter wanted, RouteFilter filter, PageRequest page) {
        return database.snapshot(() -> orders.page(scope(fleets, filter.period().hasDays()), wanted, filter, page));
    }

    private Scope scope(Fleets fleets, boolean goesByOwnDays) {
        return new Scope(fleets, goesByOwnDays ? zones.all() : List.of());
    }
}
