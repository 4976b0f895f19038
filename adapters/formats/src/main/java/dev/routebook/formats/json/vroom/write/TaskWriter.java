package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.convert.Ids;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes a request's orders afresh as jobs and shipments, without their skills.
 *
 * @param vehicles one for each type
 * @param alternatives for the stops that are on a route. Any other goes by its first
 */
record TaskWriter(
        Request request,
        Spelling spelling,
        Ids ids,
        Map<String, Vehicle> vehicles,
        Map<VisitKey, Integer> alternatives) {

    static boolean isPair(Shipment order) {
        return !order.pickups().isEmpty() && !order.deliveries().isEmpty();
    }

    static void describe(ObjectNode owner, String label, String id) {
        if (!label.isEmpty() && !label.equals(id)) {
            owner.put("description", label);
        }
    }

    List<VisitKey> stopsOf(int index) {
        return Stream.of(true, false)
                .filter(isPickup ->
                        !request.shipments().get(index).alternatives(isPickup).isEmpty())
                .map(isPickup -> new VisitKey(index, isPickup))
                .toList();
    }

    Key keyOf(VisitKey stop) {
        return ids.task(
                stop.shipmentIndex(),
                !isPair(request.shipments().get(stop.shipmentIndex()))
                        ? Key.Kind.JOB
                        : stop.isPickup() ? Key.Kind.PICKUP : Key.Kind.DELIVERY);
    }

    VisitRequest asked(VisitKey stop) {
        return new Stop(stop.shipmentIndex(), stop.isPickup(), alternatives.getOrDefault(stop, 0)).askedBy(request);
    }

    /** A job, or a shipment without its two tasks. */
    ObjectNode of(int index) {
        Shipment order = request.shipments().get(index);
        VisitKey first = stopsOf(index).get(0);
        ObjectNode json = isPair(order) ? Trees.object() : task(first);
        amount(
                json,
                isPair(order) ? "amount" : first.kind(),
                order.loadDemands().plus(asked(first).loadDemands()));
        if (!isPair(order)) {
            amount(json, "pickup", asked(first).collects());
        }
        return order.priority() == 0
                ? json
                : json.put("priority", Math.max(0, Math.min(order.priority(), Shipment.HIGHEST_PRIORITY)));
    }

    ObjectNode task(VisitKey stop) {
        VisitRequest asked = asked(stop);
        ObjectNode json = heading(stop);
        time(json, "setup", asked.setup().usual(), asked.setup()::on);
        time(json, "service", asked.duration(), vehicle -> vehicle.timeFor(asked));
        if (!asked.timeWindows().isEmpty()) {
            json.set("time_windows", spelling.windows(request.hardWindows(asked.timeWindows())));
        }
        if (isPair(request.shipments().get(stop.shipmentIndex()))) {
            amount(json, "routebook_collects", asked.collects());
        }
        return json;
    }

    /** Which task it is, and where. An order is named by its first stop. */
    ObjectNode heading(VisitKey stop) {
        Shipment order = request.shipments().get(stop.shipmentIndex());
        VisitRequest asked = asked(stop);
        String id = keyOf(stop).id();
        ObjectNode json = Trees.object().put("id", Spelling.id(id));
        boolean namesOrder = !order.name().isEmpty()
                && (!isPair(order)
                        || order.isFetched()
                        || (stop.isPickup()
                                && !(asked.label().equals(id)
                                        && order.name()
                                                .equals(asked(stop.other()).label()))));
        describe(json, namesOrder ? order.name() : asked.label(), id);
        spelling.place(json, "location", asked.arrival().position(), asked.tags());
        return json;
    }

    private void amount(ObjectNode owner, String name, Loads loads) {
        if (!loads.sameAmounts(Loads.NONE)) {
            owner.set(name, spelling.amounts(loads));
        }
    }

    private void time(ObjectNode task, String name, Duration unmatched, Function<Vehicle, Duration> onVehicle) {
        Duration usual = Optional.ofNullable(vehicles.get("")).map(onVehicle).orElse(unmatched);
        if (!usual.isZero()) {
            task.put(name, Spelling.capped(Spans.ceiling(usual)));
        }
        vehicles.forEach((type, vehicle) -> {
            Duration own = onVehicle.apply(vehicle);
            if (!own.equals(usual)) {
                task.withObjectProperty(name + "_per_type").put(type, Spelling.capped(Spans.ceiling(own)));
            }
        });
    }
}
