package dev.routebook.persistence.search;

import dev.routebook.application.Budget;
import dev.routebook.application.search.Group;
import dev.routebook.application.search.Grouping;
import dev.routebook.domain.progress.Actuals;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.Scales;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;

/**
 * Sums used routes in PostgreSQL. Floating-point columns are added in the order of writing, or their last digits would
 * depend on where the rows happen to lie.
 */
@Singleton
final class Statistics {
    /** Gives the groups' weight in each row. If that is more than is allowed, it gives only one row, with just that. */
    private static final String SUMS = """
            with matched as (
                select %s collate "C" as key, id, plan_id, update_time, visit_count, total_cost, shipment_count,
                       travel_seconds, wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds,
                       distance_meters, load_types, load_peaks
                from route %s),
            sums as (
                select key, count(*) as routes, sum(visit_count) as visits, sum(total_cost order by update_time, id) as cost,
                       cast(sum(shipment_count) as bigint) as shipments, sum(travel_seconds) as travel,
                       sum(wait_seconds) as wait, sum(delay_seconds) as delay, sum(break_seconds) as breaks,
                       sum(visit_seconds) as visiting, sum(total_seconds) as total,
                       sum(distance_meters order by update_time, id) as meters
                from matched group by key),
            peaks as (
                select key, array_agg(type) as load_types, array_agg(peak) as load_peaks
                from (select key, type, max(amount) as peak
                      from matched, unnest(load_types, load_peaks) as load (type, amount) group by key, type) as by_type
                group by key),
            undone as (
                select key, sum((select skipped_count from plan where id = plan_id)) as skipped
                from (select distinct key, plan_id from matched) as plans group by key),
            actual as (
                select key, array[sum(succeeded), sum(failed), sum(skipped), sum(on_time), sum(late), sum(out_of_order),
                                  sum(arrivals), sum(arrival_delay_seconds), sum(planned_visit_seconds),
                                  sum(actual_visit_seconds), sum(planned_route_seconds), sum(actual_route_seconds)] as actuals
                from matched join route_progress on route_id = id
                where standing_count > 0
                group by key),
            groups as (
                select sums.*, coalesce(load_types, '{}') as load_types, coalesce(load_peaks, '{}') as load_peaks,
                       coalesce(skipped, 0) as skipped, actuals
                from sums left join peaks using (key) left join undone using (key) left join actual using (key))
            select groups.*, weight
            from (select cast(coalesce(sum(%s), 0) as bigint) as weight from groups) as weighed
            left join groups on weight <= :allowed
            order by key""";

    private static final String WEIGHT = Scales.weight("octet_length(key) + " + MetricsColumns.UNBOUNDED_BYTES);
    /** What the usual answer stays below, so that it takes one query. */
    private static final long USUAL_WEIGHT = 1 << 20;

    private final Queries queries;
    private final Budget budget;

    Statistics(Queries queries, Budget budget) {
        this.queries = queries;
        this.budget = budget;
    }

    List<Group> of(Selection routes, Grouping grouping, ZoneId zone) {
        return switch (grouping) {
            case NONE -> List.of(sum(routes, "''").stream().findFirst().orElse(new Group("", 0, 0, Metrics.ZERO, 0)));
            case VEHICLE -> sum(routes, "vehicle_label");
            case TAG -> sum(routes, "unnest(tags)");
            case DAY -> sum(LocalDays.bind(queries, routes, zone), LocalDays.KEY);
        };
    }

    private List<Group> sum(Selection routes, String key) {
        String sql = SUMS.formatted(key, routes.whereClause(), WEIGHT);
        List<Object[]> rows = queries.run(routes.binding("allowed", USUAL_WEIGHT), sql, Object[].class);
        long weight = (Long) rows.get(0)[16];
        budget.reserve(weight);
        if (weight > USUAL_WEIGHT) {
            rows = queries.run(routes.binding("allowed", Long.MAX_VALUE), sql, Object[].class);
        }
        return rows.stream()
                .filter(row -> row[0] != null)
                .map(Statistics::toGroup)
                .toList();
    }

    private static Group toGroup(Object[] row) {
        MetricsColumns metrics = new MetricsColumns(
                (Long) row[4],
                (BigDecimal) row[5],
                (BigDecimal) row[6],
                (BigDecimal) row[7],
                (BigDecimal) row[8],
                (BigDecimal) row[9],
                (BigDecimal) row[10],
                (Double) row[11],
                (String[]) row[12],
                (Long[]) row[13]);
        return new Group(
                StoredText.unescape((String) row[0]),
                (Long) row[1],
                (Long) row[2],
                MetricsColumns.toMetrics(metrics),
                (Double) row[3],
                (Long) row[14],
                row[15] == null ? null : toActuals((BigDecimal[]) row[15]));
    }

    private static Actuals toActuals(BigDecimal[] sums) {
        return new Actuals(
                sums[0].longValue(),
                sums[1].longValue(),
                sums[2].longValue(),
                sums[3].longValue(),
                sums[4].longValue(),
                sums[5].longValue(),
                sums[6].longValue(),
                Spans.ofSeconds(sums[7]),
                Spans.ofSeconds(sums[8]),
                Spans.ofSeconds(sums[9]),
                Spans.ofSeconds(sums[10]),
                Spans.ofSeconds(sums[11]));
    }
}
