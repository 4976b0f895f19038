package dev.routebook.formats.json.vroom.write;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Point;
import dev.routebook.domain.travel.Points;
import dev.routebook.domain.travel.Stop;
import dev.routebook.formats.json.schema.Trees;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a request as VROOM's input. Whatever no edit has changed is as it was sent. */
final class InputWriter {
    final Request request;
    final Spelling spelling;
    final TaskWriter tasks;
    final VehicleWriter fleet;

    /** By index, in the order in which they are listed. They may be changed until {@link #json} is asked for. */
    final Map<Integer, ObjectNode> orders = new LinkedHashMap<>();

    final Map<Integer, ObjectNode> vehicles = new LinkedHashMap<>();
    private final Sent sent;
    private final Points points;

    /**
     * What the request ignores is left out, unless one of the routes has it.
     *
     * @param request as {@link MatrixWriter#fitted} gives it
     */
    InputWriter(Request request, List<Route> routes, Sent sent, TimeOrigin origin, Set<String> warnings) {
        this.request = request;
        this.sent = sent;
        this.points = new Points(request);
        this.spelling = Spelling.of(request, origin);
        Map<VisitKey, Integer> alternatives = new HashMap<>();
        routes.forEach(route ->
                route.visits().forEach(visit -> alternatives.put(VisitKey.of(visit), visit.visitRequestIndex())));
        Map<Integer, Route> used =
                routes.stream().filter(Route::isUsed).collect(Collectors.toMap(Route::vehicleIndex, route -> route));
        List<Integer> listedVehicles = indices(request.vehicles())
                .filter(index -> used.containsKey(index)
                        || (!request.vehicles().get(index).ignore() && hasPlace(index, warnings)))
                .sorted(sent.vehiclesInOrder())
                .toList();
        this.fleet = new VehicleWriter(request, listedVehicles, spelling, sent);
        this.tasks = new TaskWriter(request, spelling, sent.ids, fleet.byType(), alternatives);
        List<Integer> listedOrders = indices(request.shipments())
                .filter(index -> tasks.stopsOf(index).stream().anyMatch(alternatives::containsKey)
                        || (!request.shipments().get(index).ignore() && hasPlaces(index, warnings)))
                .sorted(sent.ordersInOrder())
                .toList();

        Request before = requireNonNullElse(sent.request(), request);
        Spelling formerSpelling = Spelling.of(before, sent.origin);
        VehicleWriter formerFleet = new VehicleWriter(
                before,
                indices(before.vehicles())
                        .filter(index -> !before.vehicles().get(index).ignore())
                        .sorted(sent.vehiclesInOrder())
                        .toList(),
                formerSpelling,
                sent);
        TaskWriter formerTasks = new TaskWriter(before, formerSpelling, sent.ids, formerFleet.byType(), Map.of());
        Skills skills = new Skills(request, sent.lineage, listedOrders, listedVehicles);
        listedVehicles.forEach(index -> vehicles.put(
                index,
                skilled(
                        vehicle(index, formerFleet, used.get(index)),
                        sent.lineage.vehicle(index).skills(),
                        skills.ofVehicle(index))));
        listedOrders.forEach(index -> orders.put(index, order(index, formerTasks, skills.ofOrder(index))));

        listedOrders.forEach(index -> warnOfNewId(index, warnings));
        listedVehicles.stream()
                .filter(index -> request.vehicles().get(index).ignore())
                .forEach(index -> {
                    requireNonNull(vehicles.get(index)).put("routebook_withdrawn", true);
                    warnings.add("Withdrawn, and listed only for the stops that it has made: "
                            + request.nameOfVehicle(index) + ". Take it out before you solve again.");
                });
        Unsayable.warnOf(
                listedOrders.stream().map(request.shipments()::get).toList(),
                listedVehicles.stream().map(request.vehicles()::get).toList(),
                warnings);
        if (orders.isEmpty() || vehicles.isEmpty()) {
            warnings.add("No " + (orders.isEmpty() ? "task" : "vehicle")
                    + " is left, so there is nothing for VROOM to solve.");
        }
    }

    /** Whether the vehicle, and each order of its route, is just as it was sent. */
    boolean isAsSent(Route route) {
        return sent.vehicle(route.vehicleIndex()).equals(vehicles.get(route.vehicleIndex()))
                && route.visits().stream()
                        .allMatch(visit -> sent.order(visit.shipmentIndex()).equals(orders.get(visit.shipmentIndex())));
    }

    /** The seconds of setup that the route owes at that visit. */
    long setupAt(Route route, int position) {
        Vehicle vehicle = request.vehicleOf(route);
        Point from = position == 0
                ? points.of(vehicle.start())
                : points.of(Stop.of(route.visits().get(position - 1)));
        return Spans.ceiling(
                points.setupAt(vehicle, from, points.of(Stop.of(route.visits().get(position)))));
    }

    ObjectNode json() {
        ObjectNode parts = Trees.object();
        parts.putArray("vehicles").addAll(vehicles.values());
        orders.forEach((index, order) -> parts.withArrayProperty(
                        TaskWriter.isPair(request.shipments().get(index)) ? "shipments" : "jobs")
                .add(order));
        ObjectNode input = Trees.object().setAll(sent.input);
        Stream.of("vehicles", "jobs", "shipments")
                .filter(name -> parts.has(name) || !Trees.field(input, name).isEmpty())
                .forEach(name -> Trees.copy(name, parts, input));
        Request before = sent.request();
        if (before == null
                || !before.travel().equals(request.travel())
                || !before.costMatrices().equals(request.costMatrices())) {
            Optional.of(MatrixWriter.of(request))
                    .filter(matrices -> !matrices.isEmpty())
                    .ifPresent(matrices -> parts.set("matrices", matrices));
            Stream.of("matrix", "matrices").forEach(name -> Trees.copy(name, parts, input));
        }
        return input;
    }

    private void warnOfNewId(int index, Set<String> warnings) {
        Collection<String> own = sent.lineage.order(index).ids().values();
        tasks.stopsOf(index).stream()
                .map(tasks::keyOf)
                .filter(key -> !own.isEmpty() && !own.contains(key.id()))
                .findFirst()
                .ifPresent(key -> warnings.add("Another task of its kind has the id of " + request.nameOfShipment(index)
                        + ", so it is " + key + " here."));
    }

    private ObjectNode vehicle(int index, VehicleWriter former, @Nullable Route route) {
        ObjectNode now = fleet.of(index);
        if (route != null && !route.visits().isEmpty() && !hasPlace(index, new HashSet<>())) {
            // VROOM needs a start or an end, and one at the first stop adds no travel.
            VisitRequest first = request.requestOf(route.visits().get(0));
            spelling.place(now, "start", first.arrival().position(), first.tags());
        }
        return sent.vehicle(index).isMissingNode() ? now : Overlay.of(sent.vehicle(index), former.of(index), now);
    }

    private ObjectNode order(int index, TaskWriter former, Set<String> skills) {
        JsonNode own = sent.order(index);
        boolean isPair = TaskWriter.isPair(request.shipments().get(index));
        boolean keepsKind =
                !own.isMissingNode() && isPair != sent.lineage.order(index).isJob();
        ObjectNode json = keepsKind
                ? overlaid(own, former.of(index), tasks.of(index), former)
                : Overlay.withOwnFields(tasks.of(index), own);
        if (isPair) {
            for (VisitKey stop : tasks.stopsOf(index)) {
                json.set(
                        Trees.spellingIn(keepsKind ? own : json, stop.kind()),
                        keepsKind
                                ? overlaid(Trees.field(own, stop.kind()), former.task(stop), tasks.task(stop), former)
                                : tasks.task(stop));
            }
        } else if (!keepsKind) {
            Overlay.withOwnFields(json, Trees.field(own, "delivery"));
        }
        return skilled(json, keepsKind ? sent.lineage.order(index).skills() : Set.of(), skills);
    }

    /** A vehicle that was added would get the task's usual time from VROOM, which the request no longer knows. */
    private ObjectNode overlaid(JsonNode own, ObjectNode was, ObjectNode now, TaskWriter former) {
        boolean hasNewType =
                !former.vehicles().keySet().containsAll(fleet.byType().keySet());
        return Overlay.of(
                own, hasNewType && !Trees.field(own, "service_per_type").isEmpty() ? was.putNull("service") : was, now);
    }

    private static ObjectNode skilled(ObjectNode owner, Set<String> own, Set<String> skills) {
        if (!skills.equals(own)) {
            ArrayNode ids = owner.putArray(Trees.spellingIn(owner, "skills"));
            skills.forEach(skill -> ids.add(Spelling.id(skill)));
        }
        return owner;
    }

    private boolean hasPlace(int vehicleIndex, Set<String> warnings) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        boolean hasOne =
                Stream.of(vehicle.start(), vehicle.end()).anyMatch(end -> spelling.canPlace(end.site(), end.tags()));
        if (!hasOne) {
            warnings.add("VROOM needs the coordinates of a start or an end, so " + request.nameOfVehicle(vehicleIndex)
                    + " is left out.");
        }
        return hasOne;
    }

    private boolean hasPlaces(int shipmentIndex, Set<String> warnings) {
        List<VisitKey> stops = tasks.stopsOf(shipmentIndex);
        boolean hasAll = !stops.isEmpty()
                && stops.stream().map(tasks::asked).allMatch(stop -> spelling.canPlace(stop.arrival(), stop.tags()));
        if (!hasAll) {
            warnings.add("VROOM needs the coordinates of each stop, so " + request.nameOfShipment(shipmentIndex)
                    + " is left out.");
        }
        return hasAll;
    }

    private static Stream<Integer> indices(List<?> all) {
        return IntStream.range(0, all.size()).boxed();
    }
}
