package dev.routebook.rest.call;

import dev.routebook.application.search.Order;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Severity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the parameters that lists, searches and statistics share. */
public final class Searches {
    public static final List<String> PAGING = List.of("pageSize", "pageToken");
    public static final List<String> PLAN_FILTERS = List.of("tag", "name", "from", "to", "timeZone");
    public static final List<String> ROUTE_FILTERS =
            List.of("planId", "tag", "vehicleLabel", "shipmentLabel", "from", "to", "timeZone", "used", "finding");

    private static final Map<String, Order> ORDERS = Map.of(
            "createTime", new Order(Order.Key.CREATE_TIME, false),
            "createTime asc", new Order(Order.Key.CREATE_TIME, false),
            "createTime desc", Order.NEWEST_FIRST,
            "vehicleStartTime", new Order(Order.Key.VEHICLE_START_TIME, false),
            "vehicleStartTime asc", new Order(Order.Key.VEHICLE_START_TIME, false),
            "vehicleStartTime desc", new Order(Order.Key.VEHICLE_START_TIME, true));
    private static final Map<String, String> FINDINGS = Stream.concat(
                    Arrays.stream(Code.values()).map(Code::name),
                    Arrays.stream(Severity.values()).map(Severity::name))
            .collect(Collectors.toUnmodifiableMap(name -> name, name -> name));

    private Searches() {}

    public static PlanFilter planFilter(Query query) {
        return new PlanFilter(query.all("tag"), query.text("name").orElse(null), query.period());
    }

    public static RouteFilter routeFilter(Query query) {
        return new RouteFilter(
                query.id("planId").orElse(null),
                query.all("tag"),
                query.text("vehicleLabel").orElse(null),
                query.text("shipmentLabel").orElse(null),
                query.period(),
                query.flag("used").orElse(null),
                query.choice("finding", FINDINGS).orElse(null));
    }

    public static Order order(Query query) {
        return query.choice("orderBy", ORDERS).orElse(Order.NEWEST_FIRST);
    }

    public static PageRequest page(Query query) {
        return new PageRequest(
                query.positive("pageSize").orElse(PageRequest.DEFAULT_SIZE),
                query.text("pageToken").orElse(""));
    }
}
