package dev.routebook.rest.search;

import dev.routebook.application.model.search.AccountSum;
import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.domain.account.Balance;
import dev.routebook.domain.account.CostCause;
import dev.routebook.domain.forecast.Actuals;
import dev.routebook.domain.order.Stage;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A row for each group. */
final class StatisticsCsv {
    private StatisticsCsv() {}

    static void write(List<Group> groups, List<Grouping> groupings, OutputStream out) throws IOException {
        Columns<Group> columns = new Columns<>();
        groupings.forEach(
                grouping -> columns.add(nameOf(grouping), group -> group.keys().get(groupings.indexOf(grouping))));
        columns.add("route_count", Group::routeCount)
                .add("visit_count", Group::visitCount)
                .addMetrics(Group::metrics)
                .add("total_cost", group -> group.costs().ofRoutes())
                .add("routes_without_cost", group -> group.costs().routesWithoutCost())
                .add("penalty_cost", group -> group.costs().penalties())
                .add("global_duration_cost", group -> group.costs().globalDuration())
                .add("plans_without_own_costs", group -> group.costs().plansWithoutOwnCosts())
                .add("overall_cost", group -> group.costs().overall())
                .add("skipped_shipment_count", Group::skippedShipmentCount);
        for (Stage stage : Stage.values()) {
            columns.add("orders_" + nameOf(stage), group -> group.stages().getOrDefault(stage, 0L));
        }
        columns.add("on_time", Group::actuals, Actuals::onTime)
                .add("late", Group::actuals, Actuals::late)
                .add("on_time_by_departure", Group::actuals, Actuals::onTimeByDeparture)
                .add("late_by_departure", Group::actuals, Actuals::lateByDeparture)
                .add("mean_arrival_delay_seconds", Group::actuals, Actuals::meanArrivalDelay);

        columns.add("accounted_routes", Group::account, AccountSum::routeCount)
                .add("unserved_count", Group::account, sum -> sum.balance().unservedCount());
        addCost("planned_cost", Balance::plannedCost, columns);
        addCost("actual_cost", Balance::actualCost, columns);
        for (CostCause cause : CostCause.values()) {
            addCost(nameOf(cause) + "_cost", balance -> balance.lineOf(cause).cost(), columns);
        }

        TableFormat.Rows rows = TableFormat.CSV.begin(columns.names(), out);
        for (Group group : groups) {
            rows.add(columns.of(group));
        }
        rows.flush();
    }

    private static void addCost(String name, Function<Balance, BigDecimal> cost, Columns<Group> columns) {
        columns.add(
                name,
                Group::account,
                sum -> sum.balance().isPriced() ? cost.apply(sum.balance()).doubleValue() : null);
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
