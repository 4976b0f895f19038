package dev.routebook.formats.export;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row of the CSV. Whatever doesn't apply to its kind is {@code null} or empty. */
final class CsvRow {
    final String kind;
    final @Nullable Route route;

    @Nullable
    Integer sequence;

    @Nullable
    Integer shipmentIndex;

    @Nullable
    VisitKey stop;

    String shipmentLabel = "";
    String visitLabel = "";

    @Nullable
    Instant start;

    @Nullable
    Instant end;

    @Nullable
    Transition arriving;

    @Nullable
    LatLng position;

    Loads demands = Loads.NONE;
    Loads aboard = Loads.NONE;
    String skipReasons = "";
    String placeId = "";

    private CsvRow(String kind, @Nullable Route route) {
        this.kind = kind;
        this.route = route;
    }

    /** A route's rows in the order of time. A break that starts with a visit comes after it. The stops that weren't made come last. */
    static List<CsvRow> of(Route stored, @Nullable Request request, Set<CsvRows> include) {
        if (!stored.isUsed()) {
            return List.of();
        }
        Route route = stored.hasPlaceholders() ? new Recompute(null).route(Placeholders.removed(stored)) : stored;
        List<CsvRow> events = new ArrayList<>(
                Stop.allOf(route, request).stream().map(CsvRow::visit).toList());
        if (include.contains(CsvRows.ENDS)) {
            RouteMap map = new RouteMap(route, request);
            events.add(0, start(route, map));
            events.add(end(route, map));
            if (request != null) {
                events.get(0).placeId = request.vehicleOf(route).start().site().placeId();
                events.get(events.size() - 1).placeId =
                        request.vehicleOf(route).end().site().placeId();
            }
        }
        Deque<Break> breaks = new ArrayDeque<>(include.contains(CsvRows.BREAKS) ? route.breaks() : List.of());
        List<CsvRow> rows = new ArrayList<>();
        for (CsvRow event : events) {
            while (!breaks.isEmpty() && breaks.getFirst().start().isBefore(requireNonNull(event.start))) {
                rows.add(driverBreak(route, breaks.removeFirst()));
            }
            rows.add(event);
        }
        breaks.forEach(rest -> rows.add(driverBreak(route, rest)));
        if (stored.hasPlaceholders()) {
            Stop.allOf(stored, request).stream()
                    .filter(stop -> stored.isPlaceholder(stop.index()))
                    .map(CsvRow::unmade)
                    .forEach(rows::add);
        }
        return rows;
    }

    /** The request, if there is one, says where the shipment would first have been delivered, or else picked up. */
    static CsvRow of(SkippedShipment skipped, @Nullable Request request) {
        CsvRow row = new CsvRow("skipped", null);
        row.shipmentIndex = skipped.index();
        row.shipmentLabel = LabelRule.shipment(skipped, request);
        row.skipReasons = skipped.reasons().stream()
                .map(SkippedShipment.Reason::code)
                .filter(code -> !code.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        if (request != null && request.hasShipment(skipped.index())) {
            Shipment shipment = request.shipments().get(skipped.index());
            shipment.alternatives(shipment.deliveries().isEmpty()).stream()
                    .findFirst()
                    .ifPresent(asked -> {
                        row.visitLabel = asked.label();
                        row.position = asked.arrival().position();
                        row.placeId = asked.arrival().placeId();
                    });
        }
        return row;
    }

    private static CsvRow visit(Stop stop) {
        CsvRow row = unmade(stop);
        row.start = stop.start();
        row.end = stop.end();
        row.sequence = stop.sequence();
        row.arriving = stop.arriving();
        row.demands = stop.visit().loadDemands();
        row.aboard = stop.loadsAfter();
        return row;
    }

    /** Only which stop it is, and where. */
    private static CsvRow unmade(Stop stop) {
        CsvRow row = new CsvRow(stop.kind(), stop.route());
        row.stop = VisitKey.of(stop.visit());
        row.shipmentIndex = stop.visit().shipmentIndex();
        row.shipmentLabel = stop.shipmentLabel();
        row.visitLabel = stop.visitLabel();
        row.position = stop.position();
        row.placeId = stop.request() == null
                ? ""
                : stop.request().requestOf(stop.visit()).arrival().placeId();
        return row;
    }

    private static CsvRow start(Route route, RouteMap map) {
        CsvRow row = during("start", route, route.start(), route.start());
        row.position = map.start().orElse(null);
        row.aboard = route.transitions().get(0).vehicleLoads();
        return row;
    }

    private static CsvRow end(Route route, RouteMap map) {
        Transition last = route.transitions().get(route.visits().size());
        CsvRow row = during("end", route, route.end(), route.end());
        row.arriving = last;
        row.position = map.end().orElse(null);
        row.aboard = last.vehicleLoads();
        return row;
    }

    private static CsvRow driverBreak(Route route, Break rest) {
        return during("break", route, rest.start(), rest.end());
    }

    private static CsvRow during(String kind, Route route, Instant start, Instant end) {
        CsvRow row = new CsvRow(kind, route);
        row.start = start;
        row.end = end;
        return row;
    }
}
