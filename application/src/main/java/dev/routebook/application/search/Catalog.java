package dev.routebook.application.search;

import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.RouteSummary;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/**
 * Finds what is stored. Pages go by key, so a deep one costs what the first does. A page token that isn't from the
 * same kind of list is a {@link Refusal}.
 */
public interface Catalog {
    Page<PlanSummary> plans(PlanFilter filter, Order order, PageRequest page);

    Page<RouteSummary> routes(RouteFilter filter, Order order, PageRequest page);

    /** The visits of the filter's shipment label, which must be given; newest plan first. */
    Page<FoundVisit> visits(RouteFilter filter, PageRequest page);

    /** The orders that have all the words, newest plan first. A page may be short although another follows. */
    Page<FoundOrder> orders(Set<String> words, RouteFilter filter, PageRequest page);

    /** In the order of their keys. {@link Grouping#NONE} gives one group, even of nothing. */
    List<Group> statistics(RouteFilter filter, Grouping grouping, ZoneId zone);
}
