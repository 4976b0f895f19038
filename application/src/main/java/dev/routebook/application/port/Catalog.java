package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.search.FoundVisit;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.OrderFilter;
import dev.routebook.application.model.search.OrderPage;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.model.search.Split;
import java.util.List;

/**
 * Finds what is stored. Pages go by key, so a deep one costs what the first does. A page token that isn't from the
 * same kind of list is a {@link Refusal}.
 */
public interface Catalog {
    Page<PlanSummary> plans(Fleets scope, PlanFilter filter, Sort order, PageRequest page);

    Page<RouteSummary> routes(Fleets scope, RouteFilter filter, Sort order, PageRequest page);

    /** The visits of the filter's shipment label, which must be given; newest plan first. */
    Page<FoundVisit> visits(Fleets scope, RouteFilter filter, PageRequest page);

    /** The orders that meet both filters, newest plan first. A page may be short although another follows. */
    OrderPage orders(Fleets scope, OrderFilter wanted, RouteFilter filter, PageRequest page);

    /** In the order of their keys. No grouping gives one group, even of nothing. Without a zone, days go by each plan's own. */
    List<Group> statistics(Fleets scope, RouteFilter filter, Split split);

    /** Those that hold a plan or a route, by name. */
    List<Fleet> fleets(int most);
}
