package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomInput.Job;
import dev.routebook.formats.json.vroom.VroomInput.Pair;
import dev.routebook.formats.json.vroom.VroomInput.Task;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input's jobs and then its shipments, as a plan's orders. */
final class AskedOrders implements Orders {
    record Order(
            String label,
            @Nullable Stop pickup,
            @Nullable Stop delivery,
            Loads amount,
            int priority,
            Lineage.Order lineage) {
        Stream<Stop> stops() {
            return Stream.concat(Stream.ofNullable(pickup), Stream.ofNullable(delivery));
        }
    }

    record Stop(Key key, Task task, String label, Loads collects) {}

    private final List<Order> orders;
    private final Map<Key, Task> tasks = new LinkedHashMap<>();
    private final Map<Key, Integer> indices = new HashMap<>();
    private final Set<Key> visited = new HashSet<>();

    /** @param first the orders that have their indices already, and so come first */
    AskedOrders(VroomInput input, List<Lineage.Order> first) {
        List<Order> listed = new ArrayList<>();
        IntStream.range(0, input.jobs().size())
                .forEach(entry -> listed.add(of(input.jobs().get(entry), entry)));
        IntStream.range(0, input.pairs().size())
                .forEach(entry -> listed.add(of(input.pairs().get(entry), entry)));
        Map<Key, Integer> ranks = new HashMap<>();
        IntStream.range(0, first.size())
                .forEach(rank ->
                        first.get(rank).ids().forEach((kind, id) -> ranks.putIfAbsent(new Key(kind, id), rank)));
        orders = listed.stream()
                .sorted(Comparator.comparingInt(
                        order -> ranks.getOrDefault(order.stops().findFirst().orElseThrow().key, first.size())))
                .toList();
        IntStream.range(0, orders.size())
                .forEach(index -> orders.get(index).stops().forEach(stop -> indices.put(stop.key, index)));
    }

    List<Order> all() {
        return orders;
    }

    Map<Key, Task> tasks() {
        return tasks;
    }

    /** Where the output moves other loads than were asked for, it is believed, and the audit tells of it. */
    @Override
    public Visit visitAt(Step step, @Nullable Loads change) {
        visited.add(step.key());
        int index = requireNonNull(indices.get(step.key()));
        Order order = orders.get(index);
        boolean isPickup = order.pickup != null && order.pickup.key.equals(step.key());
        Stop stop = requireNonNull(isPickup ? order.pickup : order.delivery);
        Loads asked = isPickup ? order.amount : stop.collects.minus(order.amount);
        Loads demands = change == null || change.sameAmounts(asked)
                ? asked
                : step.marks().isReported() && Orders.isNothing(change) ? Loads.NONE : change;
        return Orders.visit(index, isPickup, demands, stop.collects, order.label, stop.label);
    }

    /** Is asked once all steps have been. */
    List<SkippedShipment> skipped() {
        return IntStream.range(0, orders.size())
                .filter(index -> !orders.get(index).stops().allMatch(stop -> visited.contains(stop.key)))
                .mapToObj(index -> new SkippedShipment(index, orders.get(index).label(), List.of(), Extras.NONE))
                .toList();
    }

    private Order of(Job job, int entry) {
        Task task = job.task();
        Key key = register(Key.Kind.JOB, task);
        String visitLabel = Orders.visitLabelOfJob(task.id(), task.description());
        Lineage.Order lineage = new Lineage.Order(Map.of(key.kind(), key.id()), entry, job.skills());
        boolean picksUp = !Orders.isNothing(job.pickup());
        return picksUp && Orders.isNothing(job.delivery())
                ? new Order(
                        task.label(),
                        new Stop(key, task, visitLabel, Loads.NONE),
                        null,
                        job.pickup(),
                        job.priority(),
                        lineage)
                : new Order(
                        task.label(),
                        null,
                        new Stop(key, task, visitLabel, picksUp ? job.pickup() : Loads.NONE),
                        job.delivery(),
                        job.priority(),
                        lineage);
    }

    private Order of(Pair pair, int entry) {
        Task from = pair.pickup();
        Task to = pair.delivery();
        return new Order(
                from.description().isEmpty() && !to.description().isEmpty() ? to.label() : from.label(),
                new Stop(register(Key.Kind.PICKUP, from), from, from.label(), Loads.NONE),
                new Stop(register(Key.Kind.DELIVERY, to), to, to.label(), to.collects()),
                pair.amount(),
                pair.priority(),
                new Lineage.Order(
                        Map.of(Key.Kind.PICKUP, from.id(), Key.Kind.DELIVERY, to.id()), entry, pair.skills()));
    }

    private Key register(Key.Kind kind, Task task) {
        Key key = new Key(kind, task.id());
        if (tasks.put(key, task) != null) {
            throw new Unreadable("VROOM's input has " + key + " twice. Give each an id of its own.");
        }
        return key;
    }
}
