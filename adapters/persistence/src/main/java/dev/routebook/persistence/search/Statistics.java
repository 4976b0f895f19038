package dev.routebook.persistence.search;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.search.CostSums;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Split;
import dev.routebook.domain.cost.OwnCosts;
import dev.routebook.domain.forecast.Actuals;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sums used routes in PostgreSQL. Floating-point columns are added in the order of writing, or their last digits would
 * depend on where the rows happen to lie.
 */
@Singleton
final class Statistics {
    /** Gives the groups' weight in each row. If that is more than is allowed, it gives only one row, with just that. */
    private static final String SUMS = """
            with matched as (
                select %1$s as key, id, plan_id, update_time, start_time, visit_count, total_cost, lacks_cost,
                       shipment_count, travel_seconds, wait_seconds, delay_seconds, break_seconds, visit_seconds,
                       total_seconds, distance_meters, load_types, load_peaks, time_zone, plan_status, end_time
                from route %2$s),
            sums as (
                select key, count(*) as routes, sum(visit_count) as visits, count(*) filter (where lacks_cost) as costless,
                       sum(total_cost order by update_time, id) filter (where not lacks_cost) as cost,
                       cast(sum(shipment_count) as bigint) as shipments, sum(travel_seconds) as travel,
                       sum(wait_seconds) as wait, sum(delay_seconds) as delay, sum(break_seconds) as breaks,
                       sum(visit_seconds) as visiting, sum(total_seconds) as total,
                       sum(distance_meters order by update_time, id) as meters, array_agg(distinct time_zone) as zones
                from matched group by key),
            peaks as (
                select key, array_agg(type) as load_types, array_agg(peak) as load_peaks
                from (select key, type, max(amount) as peak
                      from matched, unnest(load_types, load_peaks) as load (type, amount) group by key, type) as by_type
                group by key),
            met as (
                select key, plan_id, min(start_time) as start_time from matched where plan_id is not null group by key, plan_id
                %3$s),
            ranked as (
                select * from (select key, plan_id, row_number() over (partition by %4$s order by start_time, key) = 1 as counts from met) as each
                where %10$s),
            own as (
                select key, sum(skipped_count) as skipped, count(*) filter (where counts) as plans,
                       count(*) filter (where counts and lacks_own_costs) as priceless,
                       sum(cost_values[array_position(cost_keys, '%5$s')] order by plan_id) filter (where counts) as penalties,
                       sum(cost_values[array_position(cost_keys, '%6$s')] order by plan_id) filter (where counts) as span
                from ranked,
                     lateral (select skipped_count, lacks_own_costs, cost_keys, cost_values from plan where id = plan_id offset 0) as plan
                group by key),
            actual as (
                select key, array[sum(succeeded), sum(failed), sum(skipped), sum(on_time), sum(late), sum(out_of_order),
                                  sum(arrivals), sum(arrival_delay_seconds), sum(planned_visit_seconds),
                                  sum(actual_visit_seconds), sum(planned_route_seconds), sum(actual_route_seconds),
                                  sum(on_time_by_departure), sum(late_by_departure)] as actuals
                from matched join route_progress on route_id = id
                where standing_count > 0
                group by key),
            %8$s,
            %9$s,
            groups as (
                select key, coalesce(routes, 0) as routes, coalesce(visits, 0) as visits, cost, shipments, travel, wait,
                       delay, breaks, visiting, total, meters,
                       coalesce(load_types, '{}') as load_types, coalesce(load_peaks, '{}') as load_peaks,
                       coalesce(skipped, 0) as skipped, actuals, coalesce(costless, 0) as costless, coalesce(plans, 0) as plans,
                       coalesce(priceless, 0) as priceless, coalesce(penalties, 0) as penalties, coalesce(span, 0) as span, coalesce(zones, '{}') as zones,
                       on_routes, off_routes,
                       balance, coalesce(pending, 0) as pending
                from sums full join own using (key) left join peaks using (key) left join actual using (key)
                left join staged using (key) left join unrouted using (key)
                     left join accounted using (key) left join unaccounted using (key))
            select groups.*, weight
            from (select cast(coalesce(sum(%7$s), 0) as bigint) as weight from groups) as weighed
            left join groups on weight <= :allowed
            order by key""";

    private static final String WEIGHT =
            RowWeigher.weight("octet_length(cast(key as text)) + " + MetricsColumns.UNBOUNDED_BYTES);
    /** What the usual answer stays below, so that it takes one query. */
    private static final long USUAL_WEIGHT = 1 << 20;

    private final Queries queries;
    private final MemoryBudget budget;
    private final Clock clock;

    Statistics(Queries queries, MemoryBudget budget, Clock clock) {
        this.clock = clock;
        this.queries = queries;
        this.budget = budget;
    }

    List<Group> of(Scope scope, RouteFilter filter, Split split) {
        List<Grouping> groupings = split.groupings();
        ZoneId zone = split.zone();
        String starts = split.isDisjoint() ? Selection.startingIn(filter.period()) : "true";
        Selection routes = Selection.of(scope, filter).used(true).where(starts);
        // A plan that uses no vehicle has no day and no vehicle, but may well have penalties.
        Selection idle = Selection.plansSkipping(scope, filter)
                .filter(any -> filter.shipmentLabel() == null)
                .map(
                        plans -> plans.used(false)
                                .where(
                                        "(skipped_count > 0 or total_cost <> 0 or exists (select from plan_document where plan_id = plan.id and cardinality(cancelled) > 0))"))
                .orElse(null);
        boolean isByDate = groupings.stream().anyMatch(Grouping::isByDate);
        boolean hasIdleGroup = split.isDisjoint() || groupings.stream().allMatch(Statistics::isOfPlans);
        // A plan's own costs count in the group of its first route. Only tags, which all its routes share, may each
        // have them.
        String counted = groupings.contains(Grouping.TAG)
                ? "plan_id, key[" + (groupings.indexOf(Grouping.TAG) + 1) + "]"
                : "plan_id";
        List<Group> groups = sum(
                isByDate ? LocalDays.bind(queries, routes, scope, zone) : routes,
                hasIdleGroup ? idle : null,
                split,
                counted,
                split.isDisjoint()
                        ? "counts and (select start_time is null or " + starts + " from plan where id = plan_id)"
                        : "true",
                own -> !isByDate ? List.of() : zone == null ? own : List.of(zone.getId()));
        return groups.isEmpty() && groupings.isEmpty() ? List.of(Group.EMPTY) : groups;
    }

    private static boolean isOfPlans(Grouping grouping) {
        return grouping == Grouping.FLEET || grouping == Grouping.TAG;
    }

    private static String keyOf(Split split, Function<Grouping, String> column) {
        return split.groupings().stream()
                .map(column)
                .collect(Collectors.joining(", ", "cast(array[", "] as text[]) collate \"C\""));
    }

    private static String columnOf(Grouping grouping, Split split) {
        return switch (grouping) {
            case DAY -> LocalDays.key("YYYY-MM-DD");
            case WEEK -> LocalDays.key("IYYY-\"W\"IW");
            case MONTH -> LocalDays.key("YYYY-MM");
            case VEHICLE -> "vehicle_label";
            case DRIVER -> "coalesce((select name from route_driver where route_id = route.id), '')";
            case FLEET -> "fleet";
            case TAG ->
                split.isDisjoint()
                        ? "unnest(case when cardinality(tags) > 0 then tags else array[''] end)"
                        : "unnest(tags)";
        };
    }

    /**
     * @param kept which of a plan's groups get its figures
     * @param applied gives the zones that a group was counted in, from its routes' own
     */
    private List<Group> sum(
            Selection used,
            @Nullable Selection idle,
            Split split,
            String counted,
            String kept,
            UnaryOperator<List<String>> applied) {
        String idleKey = keyOf(split, it -> isOfPlans(it) ? columnOf(it, split) : "''");
        String idlePlans =
                idle == null ? "" : "union all select " + idleKey + ", id, null from plan" + idle.whereClause();
        String sql = SUMS.formatted(
                keyOf(split, it -> columnOf(it, split)),
                used.whereClause(),
                idlePlans,
                counted,
                OwnCosts.PENALTY,
                OwnCosts.GLOBAL_DURATION,
                WEIGHT,
                StageSums.SQL,
                AccountSums.SQL,
                kept);
        Selection routes = (idle == null ? used : used.alsoBinding(idle)).binding("now", clock.instant());
        List<Object[]> rows = queries.run(routes.binding("allowed", USUAL_WEIGHT), sql, Object[].class);
        long weight = (Long) rows.get(0)[26];
        budget.reserve(weight);
        if (weight > USUAL_WEIGHT) {
            rows = queries.run(routes.binding("allowed", Long.MAX_VALUE), sql, Object[].class);
        }
        return rows.stream()
                .filter(row -> row[0] != null)
                .map(row -> toGroup(row, applied.apply(List.of((String[]) row[21]))))
                .toList();
    }

    private static Group toGroup(Object[] row, List<String> zones) {
        StageSums orders = new StageSums((BigDecimal[]) row[22], (BigDecimal[]) row[23]);
        if ((Long) row[1] == 0) {
            return new Group(
                    StoredText.unescapeAll((String[]) row[0]),
                    0,
                    0,
                    Metrics.ZERO,
                    toCosts(0.0, row),
                    (Long) row[14],
                    orders.counts(),
                    orders.uncountedRoutes(),
                    null,
                    null,
                    zones);
        }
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
                StoredText.unescapeAll((String[]) row[0]),
                (Long) row[1],
                (Long) row[2],
                MetricsColumns.toMetrics(metrics),
                toCosts((Double) row[3], row),
                (Long) row[14],
                orders.counts(),
                orders.uncountedRoutes(),
                row[15] == null ? null : toActuals((BigDecimal[]) row[15]),
                AccountSums.of((BigDecimal[]) row[24], (Long) row[25]),
                zones);
    }

    private static CostSums toCosts(@Nullable Double ofRoutes, Object[] row) {
        long lacking = (Long) row[18];
        boolean knowsNone = lacking > 0 && lacking == (Long) row[17];
        return new CostSums(
                ofRoutes,
                (Long) row[16],
                knowsNone ? null : (Double) row[19],
                knowsNone ? null : (Double) row[20],
                lacking);
    }

    private static Actuals toActuals(BigDecimal[] sums) {
        return new Actuals(
                sums[0].longValue(),
                sums[1].longValue(),
                sums[2].longValue(),
                sums[3].longValue(),
                sums[4].longValue(),
                sums[12].longValue(),
                sums[13].longValue(),
                sums[5].longValue(),
                sums[6].longValue(),
                Spans.ofSeconds(sums[7]),
                Spans.ofSeconds(sums[8]),
                Spans.ofSeconds(sums[9]),
                Spans.ofSeconds(sums[10]),
                Spans.ofSeconds(sums[11]));
    }
}
