package dev.routebook.persistence.search;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.persistence.column.ExternalIdColumns;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.plan.PlanRow;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one table that meet some conditions. Values are always bound, never written into the SQL. */
record Selection(String table, List<String> conditions, Map<String, Object> values) {
    /** A plan's routes follow its id. */
    private static final String NAMED_ROUTES = """
            id = any (array(select id from route where %1$s
                            union all
                            select own.id from (select id from plan where %1$s) as named join route as own on own.plan_id = named.id
                                and own.id between named.id and cast(left(cast(named.id as text), 19) || 'ffff-ffffffffffff' as uuid)))""".formatted(ExternalIdColumns.isNamed(":externalId"));

    static Selection of(Scope scope, PlanFilter filter) {
        Selection plans = all("plan")
                .inFleets(scope.fleets().narrowedTo(filter.fleets()))
                .tagged(filter.tags())
                .overlapping(filter.period(), scope);
        if (filter.name() != null) {
            plans = plans.where("name = :name").binding("name", StoredText.escape(filter.name()));
        }
        if (filter.externalId() != null) {
            plans = plans.where(ExternalIdColumns.isNamed(":externalId"))
                    .binding("externalId", StoredText.escape(filter.externalId()));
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
    static Optional<Selection> plansSkipping(Scope scope, RouteFilter filter) {
        if (filter.vehicleLabel() != null
                || filter.finding() != null
                || !filter.analysis().equals(Analysis.NONE)
                || Boolean.TRUE.equals(filter.used())) {
            return Optional.empty();
        }
        return Optional.of(plansOf(scope, filter));
    }

    /** Those that may have a route which meets the filter. */
    static Selection plansOf(Scope scope, RouteFilter filter) {
        Selection plans = of(
                scope,
                new PlanFilter(
                        filter.tags(),
                        null,
                        filter.period(),
                        filter.statuses(),
                        Set.of(),
                        filter.fleets(),
                        filter.externalId()));
        return filter.planId() == null ? plans : plans.where("id = :planId").binding("planId", filter.planId());
    }

    static Selection of(Scope scope, RouteFilter filter) {
        Fleets fleets = scope.fleets().narrowedTo(filter.fleets());
        Selection routes = all("route").inFleets(fleets).filedAs(filter).overlapping(filter.period(), scope);
        if (fleets.listed().size() == 1 && !filter.period().equals(Period.ALWAYS)) {
            // The index of spans then passes over the other fleets' routes of those days.
            routes = routes.where("fleet_key(fleet) && fleet_key(:fleet)");
        }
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
        if (filter.externalId() != null) {
            routes = routes.where(NAMED_ROUTES).binding("externalId", StoredText.escape(filter.externalId()));
        }
        return AnalysisSql.narrowed(filter.used() == null ? routes : routes.used(filter.used()), filter.analysis());
    }

    /** A condition on rows that overlap the period, whose selection has bound what it needs. */
    static String startingIn(Period period) {
        if (period.firstDay() != null) {
            return inOwnZone("start_time >=", "dayStarts");
        }
        return period.from() == null ? "true" : "start_time >= :from";
    }

    Selection used(boolean used) {
        return where(used ? "start_time is not null" : "start_time is null");
    }

    Selection where(String condition) {
        return new Selection(
                table, Stream.concat(conditions.stream(), Stream.of(condition)).toList(), values);
    }

    Selection without(List<String> others) {
        return new Selection(
                table, conditions.stream().filter(it -> !others.contains(it)).toList(), values);
    }

    Selection binding(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new Selection(table, conditions, more);
    }

    Selection binding(Map<String, Object> more) {
        return alsoBinding(new Selection(table, List.of(), more));
    }

    /** For a query that has the other's conditions too. A name that both bind means the same in each. */
    Selection alsoBinding(Selection other) {
        Map<String, Object> both = new HashMap<>(values);
        both.putAll(other.values);
        return new Selection(table, conditions, both);
    }

    String whereClause() {
        return conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions);
    }

    /** A query that needs {@code :limit} to be bound. */
    String sql(String columns, String orderBy) {
        String byFleet = !values.containsKey("fleet") ? "" : orderBy.endsWith("desc") ? "fleet desc, " : "fleet, ";
        return "select " + columns + " from " + table + whereClause() + " order by " + byFleet + orderBy
                + " limit :limit";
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

    /**
     * One fleet's rows come in the order of its own part of an index. With a plain {@code =}, the planner would drop
     * the fleet from {@link #sql}'s order, and might walk all fleets' rows by their ids.
     */
    private Selection inFleets(Fleets fleets) {
        if (fleets.isAll()) {
            return this;
        }
        return fleets.listed().size() == 1
                ? where("fleet = any (array[cast(:fleet as text)])")
                        .binding("fleet", fleets.names().get(0))
                : where("fleet = any (cast(:fleets as text[]))")
                        .binding("fleets", fleets.names().toArray(String[]::new));
    }

    /** Leaves out what was stored in another zone since the scope's were read. */
    Selection inKnownZones(Scope scope) {
        return where("time_zone = any (cast(:zones as text[]))").binding("zones", scope.zoneNames());
    }

    /** A day begins at another instant in each zone. The index finds what lies between the extremes, and each row's own zone decides. */
    private Selection overlapping(Period period, Scope scope) {
        if (!period.hasDays()) {
            return overlapping(period);
        }
        List<Instant> starts = scope.zones().stream()
                .map(period::startIn)
                .filter(Objects::nonNull)
                .toList();
        List<Instant> ends = scope.zones().stream()
                .map(period::endIn)
                .filter(Objects::nonNull)
                .toList();
        Selection rows = inKnownZones(scope)
                .overlapping(Period.between(
                        starts.stream().min(Instant::compareTo).orElse(null),
                        ends.stream().max(Instant::compareTo).orElse(null)));
        if (period.firstDay() != null) {
            rows = rows.comparedInOwnZone("greatest(start_time, end_time) >=", "dayStarts", starts);
        }
        return period.lastDay() == null
                ? rows
                : rows.comparedInOwnZone("least(start_time, end_time) <", "dayEnds", ends);
    }

    private Selection comparedInOwnZone(String comparison, String name, List<Instant> byZone) {
        return where(inOwnZone(comparison, name))
                .binding(name, byZone.stream().map(Instant::getEpochSecond).toArray(Long[]::new));
    }

    private static String inOwnZone(String comparison, String name) {
        return "%s to_timestamp((cast(:%s as bigint[]))[array_position(cast(:zones as text[]), time_zone)])"
                .formatted(comparison, name);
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
