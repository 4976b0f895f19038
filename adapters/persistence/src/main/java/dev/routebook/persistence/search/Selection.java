package dev.routebook.persistence.search;

import dev.routebook.application.search.Period;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/** The rows of one table that meet some conditions. Values are always bound, never written into the SQL. */
record Selection(String table, List<String> conditions, Map<String, Object> values) {
    static Selection of(PlanFilter filter) {
        Selection plans = all("plan").tagged(filter.tags()).overlapping(filter.period());
        return filter.name() == null
                ? plans
                : plans.where("name = :name").binding("name", StoredText.escape(filter.name()));
    }

    static Selection of(RouteFilter filter) {
        Selection routes = all("route").tagged(filter.tags()).overlapping(filter.period());
        if (filter.planId() != null) {
            routes = routes.where("plan_id = :planId and id between :planId and :pastRoutes")
                    .binding("planId", filter.planId())
                    .binding("pastRoutes", Ids.pastRoutesOf(filter.planId()));
        }
        if (filter.vehicleLabel() != null) {
            routes = routes.where("hashtext(vehicle_label) = hashtext(:vehicle) and vehicle_label = :vehicle")
                    .binding("vehicle", StoredText.escape(filter.vehicleLabel()));
        }
        if (filter.shipmentLabel() != null) {
            // Left to itself, the planner takes a label for common, and walks the whole table in order to find it.
            routes = routes.where(
                            "id = any (array(select id from route where shipment_keys @> array[cast(:shipment as text)]))")
                    .binding("shipment", StoredText.searchKey(filter.shipmentLabel()));
        }
        if (filter.finding() != null) {
            routes = routes.where("finding_keys @> array[cast(:finding as text)]")
                    .binding("finding", filter.finding());
        }
        return filter.used() == null ? routes : routes.used(filter.used());
    }

    Selection used(boolean used) {
        return where(used ? "start_time is not null" : "start_time is null");
    }

    Selection where(String condition) {
        return new Selection(
                table, Stream.concat(conditions.stream(), Stream.of(condition)).toList(), values);
    }

    Selection binding(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new Selection(table, conditions, more);
    }

    String whereClause() {
        return conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions);
    }

    <T> List<T> fetch(Session session, String columns, Class<T> type, String orderBy, int limit) {
        String sql = "select " + columns + " from " + table + whereClause() + " order by " + orderBy + " limit :limit";
        return binding("limit", limit).run(session, sql, type);
    }

    <T> List<T> run(Session session, String sql, Class<T> type) {
        NativeQuery<T> query = session.createNativeQuery(sql, type).setReadOnly(true);
        values.forEach(query::setParameter);
        return query.getResultList();
    }

    private static Selection all(String table) {
        return new Selection(table, List.of(), Map.of());
    }

    private Selection tagged(List<String> tags) {
        return tags.isEmpty()
                ? this
                : where("tags @> cast(:tags as text[])").binding("tags", StoredText.escapeAll(tags));
    }

    private Selection overlapping(Period period) {
        if (period.equals(Period.ALWAYS)) {
            return this;
        }
        // The columns hold microseconds. Rounding outwards loses no route.
        Selection bounded = used(true);
        if (period.from() != null) {
            bounded = bounded.binding("from", period.from().truncatedTo(ChronoUnit.MICROS));
        }
        if (period.to() != null) {
            bounded = bounded.binding("to", period.to().plusNanos(999).truncatedTo(ChronoUnit.MICROS));
        }
        boolean isMoment = period.from() != null && period.from().equals(period.to());
        return bounded.where("span(start_time, end_time) && tstzrange(%s, %s, '%s')"
                .formatted(
                        period.from() == null ? "null" : ":from",
                        period.to() == null ? "null" : ":to",
                        isMoment ? "[]" : "[)"));
    }
}
