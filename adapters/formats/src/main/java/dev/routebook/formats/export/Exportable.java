package dev.routebook.formats.export;

import dev.routebook.domain.day.Standing;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Placeholders;
import dev.routebook.domain.route.Route;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan, or one checked route, with all that an export may draw on.
 *
 * @param plan for a route, a plan of that route alone
 * @param isRoute whether the user asked for the route, not for a plan
 * @param request places the stops, and prices a route that is cut to whole seconds
 * @param requestJson the request as it was sent; given for {@code zip} only
 * @param timeZone the clock of a spreadsheet
 * @param include the rows that a spreadsheet has beside its visits
 * @param day how each stop and order stands, for a spreadsheet or a map
 * @param vroom the plan's files, if it came from VROOM; given for {@code zip} and {@code vroom} only
 * @param people only for a spreadsheet that was asked to have them
 */
public record Exportable(
        String name,
        Plan plan,
        boolean isRoute,
        @Nullable Request request,
        @Nullable Opaque requestJson,
        ZoneId timeZone,
        Set<CsvRows> include,
        Standing day,
        @Nullable VroomOriginal vroom,
        @Nullable People people) {
    /** Whom the orders are for, and what they were promised, by shipment index. */
    public record People(Map<Integer, Details> details, Map<Integer, Slot> slots) {}

    public Exportable(
            String name,
            Plan plan,
            boolean isRoute,
            @Nullable Request request,
            @Nullable Opaque requestJson,
            ZoneId timeZone,
            Set<CsvRows> include,
            Standing day,
            @Nullable VroomOriginal vroom) {
        this(name, plan, isRoute, request, requestJson, timeZone, include, day, vroom, null);
    }

    public Exportable {
        include = Set.copyOf(include);
    }

    /** Without the stops that weren't made. Their orders are listed as skipped. */
    Exportable performed() {
        if (plan.routes().stream().noneMatch(Route::hasPlaceholders)) {
            return this;
        }
        Recompute recompute = new Recompute(request);
        Map<Integer, SkippedShipment> skipped = new TreeMap<>();
        plan.skippedShipments().forEach(order -> skipped.put(order.index(), order));
        plan.routes().stream()
                .flatMap(route -> Placeholders.of(route).stream())
                .forEach(visit -> skipped.putIfAbsent(
                        visit.shipmentIndex(),
                        new SkippedShipment(visit.shipmentIndex(), visit.shipmentLabel(), List.of(), Extras.NONE)));
        Plan made = plan.withRoutes(plan.routes().stream()
                        .map(route -> route.hasPlaceholders()
                                ? recompute.route(Placeholders.removed(route).withStopMarks(route.stopMarks()))
                                : route)
                        .toList())
                .withSkipped(List.copyOf(skipped.values()));
        return new Exportable(
                name,
                recompute.statedTotals(made),
                isRoute,
                request,
                requestJson,
                timeZone,
                include,
                day,
                vroom,
                people);
    }
}
