package dev.routebook.persistence.search;

import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.Area;
import dev.routebook.persistence.column.StopColumns;
import java.util.List;
import java.util.stream.Stream;

/** An analyst's conditions, on rows of {@code route}. */
final class AnalysisSql {
    private static final String IS_LATE = """
            (misses_soft_window or coalesce(finding_keys @> array['TIME_WINDOW'], false)
             or exists (select from route_progress where route_id = route.id and is_late and standing_count > 0))""";

    private static final String IS_AMONG_THE_LATE = """
            id = any (array(select id from route where misses_soft_window
                            union all select id from route where finding_keys @> array['TIME_WINDOW']
                            union all select route_id from route_progress where is_late and standing_count > 0))""";

    private AnalysisSql() {}

    static Selection narrowed(Selection all, Analysis wanted) {
        Selection routes = all;
        if (wanted.minCost() != null) {
            routes = costing(routes, ">=", "minCost", wanted.minCost());
        }
        if (wanted.maxCost() != null) {
            routes = costing(routes, "<=", "maxCost", wanted.maxCost());
        }
        if (Boolean.FALSE.equals(wanted.late())) {
            routes = routes.where("not " + IS_LATE);
        }
        for (Listing.Sieve sieve : sievesOf(wanted)) {
            routes = routes.where(sieve.byIndex());
        }
        return routes;
    }

    static List<Listing.Sieve> sievesOf(Analysis wanted) {
        return Stream.concat(
                        Stream.of(new Listing.Sieve(IS_AMONG_THE_LATE, IS_LATE))
                                .filter(any -> Boolean.TRUE.equals(wanted.late())),
                        Stream.ofNullable(wanted.area())
                                .map(AnalysisSql::within)
                                .map(sql -> new Listing.Sieve(sql, sql)))
                .toList();
    }

    private static Selection costing(Selection routes, String comparison, String name, double bound) {
        return routes.used(true)
                .where("not lacks_cost and total_cost " + comparison + " :" + name)
                .binding(name, bound);
    }

    private static String within(Area it) {
        return it.west() <= it.east()
                ? StopColumns.anyWithin(it.west(), it.south(), it.east(), it.north())
                : "(" + StopColumns.anyWithin(it.west(), it.south(), 180, it.north()) + " or "
                        + StopColumns.anyWithin(-180, it.south(), it.east(), it.north()) + ")";
    }
}
