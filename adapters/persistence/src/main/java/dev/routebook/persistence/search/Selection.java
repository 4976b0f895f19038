package dev.routebook.persistence.search;

import dev.routebook.application.search.Period;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.application.store.Status;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.route.BundleRow;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one table that meet some conditions. Values are always bound, never written into the SQL. */
record Selection(String table, List<String> conditions, Map<String, Object> values) {
    static Selection of(PlanFilter filter) {
        Selection plans = all("plan").tagged(filter.tags()).overlapping(filter.period());
        if (filter.name() != null) {
            plans = plans.where("name = :name").binding("name", StoredText.escape(filter.name()));
        }
        if (!filter.nameWords().isEmpty()) {
            // A word holds no quote or backslash.
            String starts = filter.nameWords().stream()
                    .map(word -> "'" + PlanRow.shortened(word) + "':*")
                    .collect(Collectors.joining(" & "));
            plans = plans.where("name_words is not null and array_to_tsvector(name_words) @@ cast(:starts as tsquery)")
                    .binding("starts", starts);
        }
        return filter.statuses().isEmpty() ? plans : plans.having("status", filter.statuses());
    }

    /** The plans whose skipped orders meet the filter; none, if it asks for what only a route has. */
    static Optional<Selection> plansSkipping(RouteFilter filter) {
        if (filter.vehicleLabel() != null || filter.finding() != null || Boolean.TRUE.equals(filter.used())) {
            return Optional.empty();
        }
        Selection plans = of(new PlanFilter(filter.tags(), null, filter.period(), filter.statuses(), Set.of()));
        return Optional.of(
                filter.planId() == null ? plans : plans.where("id = :planId").binding("planId", filter.planId()));
    }

    static Selection of(RouteFilter filter) {
        Selection routes = all("route").filedAs(filter).overlapping(filter.period());
        if (filter.vehicleLabel() != null) {
            // Used and unused routes have an index each, which the planner takes only if it is told so.
            String hashed = "hashtext(vehicle_label) = hashtext(:vehicle)";
            routes = routes.where(
                            "vehicle_label = :vehicle and (%1$s and start_time is null or %1$s and start_time is not null)"
                                    .formatted(hashed))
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

    /** The bundled routes that meet the filter; none, if it asks for what they never have. */
    static Optional<Selection> bundled(RouteFilter filter) {
        if (filter.shipmentLabel() != null
                || filter.finding() != null
                || Boolean.TRUE.equals(filter.used())
                || !filter.period().equals(Period.ALWAYS)) {
            return Optional.empty();
        }
        Selection routes = all("bundled_route").filedAs(filter);
        if (filter.vehicleLabel() != null) {
            String label = StoredText.escape(filter.vehicleLabel());
            routes = routes.where(
                            "vehicle_label = :vehicle and bundle = any (array(select id from route_bundle where vehicle_keys @> array[cast(:vehicleKey as integer)]))")
                    .binding("vehicle", label)
                    .binding("vehicleKey", BundleRow.keyOf(label));
        }
        return Optional.of(routes);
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

    /** A query that needs {@code :limit} to be bound. */
    String sql(String columns, String orderBy) {
        return "select " + columns + " from " + table + whereClause() + " order by " + orderBy + " limit :limit";
    }

    /** The first {@code :limit} rows of both, each in an order that its own index gives. */
    Selection beside(Selection other, String columns, String orderBy, String otherOrderBy) {
        Map<String, Object> both = new HashMap<>(values);
        both.putAll(other.values);
        String union =
                "((%s) union all (%s)) as firsts".formatted(sql(columns, orderBy), other.sql(columns, otherOrderBy));
        return new Selection(union, List.of(), both);
    }

    static Selection all(String table) {
        return new Selection(table, List.of(), Map.of());
    }

    /** Routes by what they have from their plan. */
    private Selection filedAs(RouteFilter filter) {
        Selection routes = filter.statuses().equals(Set.of(Status.ACTIVE))
                ? where("plan_status is null")
                : having("coalesce(plan_status, 'ACTIVE')", filter.statuses());
        if (filter.planId() != null) {
            routes = routes.where("plan_id = :planId and id between :planId and :pastRoutes")
                    .binding("planId", filter.planId())
                    .binding("pastRoutes", Ids.pastRoutesOf(filter.planId()));
        }
        return routes.tagged(filter.tags());
    }

    private Selection having(String status, Set<Status> wanted) {
        return wanted.size() == Status.values().length
                ? this
                : where(status + " = any (cast(:statuses as text[]))")
                        .binding("statuses", wanted.stream().map(Status::name).toArray(String[]::new));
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
