package dev.routebook.persistence.search;

import dev.routebook.application.search.Group;
import dev.routebook.application.search.Grouping;
import dev.routebook.domain.route.Metrics;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.StoredText;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import org.hibernate.Session;

/** Sums used routes in PostgreSQL. */
final class Statistics {
    private static final String SUMS = """
            with matched as (
                select %s collate "C" as key, visit_count, total_cost, shipment_count, travel_seconds, wait_seconds,
                       delay_seconds, break_seconds, visit_seconds, total_seconds, distance_meters, load_types, load_peaks
                from route %s),
            sums as (
                select key, count(*) as routes, sum(visit_count) as visits, sum(total_cost) as cost,
                       cast(sum(shipment_count) as bigint) as shipments, sum(travel_seconds) as travel,
                       sum(wait_seconds) as wait, sum(delay_seconds) as delay, sum(break_seconds) as breaks,
                       sum(visit_seconds) as visiting, sum(total_seconds) as total, sum(distance_meters) as meters
                from matched group by key),
            peaks as (
                select key, array_agg(type) as types, array_agg(peak) as peaks
                from (select key, type, max(amount) as peak
                      from matched, unnest(load_types, load_peaks) as load (type, amount) group by key, type) as by_type
                group by key)
            select sums.*, coalesce(types, '{}') as types, coalesce(peaks, '{}') as peaks
            from sums left join peaks using (key) order by key""";

    private Statistics() {}

    static List<Group> of(Session session, Selection routes, Grouping grouping, ZoneId zone) {
        return switch (grouping) {
            case NONE ->
                List.of(sum(session, routes, "''").stream().findFirst().orElse(new Group("", 0, 0, Metrics.ZERO, 0)));
            case VEHICLE -> sum(session, routes, "vehicle_label");
            case TAG -> sum(session, routes, "unnest(tags)");
            case DAY -> sum(session, LocalDays.bind(session, routes, zone), LocalDays.KEY);
        };
    }

    private static List<Group> sum(Session session, Selection routes, String key) {
        return routes.run(session, SUMS.formatted(key, routes.whereClause()), Object[].class).stream()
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
                (Double) row[3]);
    }
}
