package dev.routebook.persistence.search;

import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.Area;
import dev.routebook.persistence.column.StopColumns;

/** An analyst's conditions, on rows of {@code route}. */
final class AnalysisSql {
    private static final String IS_LATE = """
            (misses_soft_window or coalesce(finding_keys @> array['TIME_WINDOW'], false)
             or id in (select route_id from route_progress where is_late and standing_count > 0))""";

    private AnalysisSql() {}

    static Selection narrowed(Selection all, Analysis wanted) {
        Selection routes = all;
        if (wanted.minCost() != null) {
            routes = costing(routes, ">=", "minCost", wanted.minCost());
        }
        if (wanted.maxCost() != null) {
            routes = costing(routes, "<=", "maxCost", wanted.maxCost());
        }
        if (wanted.late() != null) {
            routes = routes.where((wanted.late() ? "" : "not ") + IS_LATE);
        }
        return wanted.area() == null ? routes : routes.where(within(wanted.area()));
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
