package dev.routebook.formats.json.vroom;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.Orders.UntimedVisit;
import dev.routebook.formats.json.vroom.VroomInput.Job;
import dev.routebook.formats.json.vroom.VroomInput.Pair;
import dev.routebook.formats.json.vroom.VroomInput.Task;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The input's jobs and then its shipments, numbered as Google's shipments. A job with both amounts is two. */
final class AskedOrders implements Orders {
    record Order(
            String label, @Nullable Stop pickup, @Nullable Stop delivery, Loads amount, Set<String> skills) {}

    /** @param takesTime false for the first of a job's two visits, so that both start within the job's window */
    record Stop(Key key, Task task, String label, boolean takesTime) {}

    private final List<Order> orders = new ArrayList<>();
    private final Map<Key, Task> tasks = new LinkedHashMap<>();
    private final Map<Key, List<UntimedVisit>> untimed = new HashMap<>();
    private final BitSet visited = new BitSet();

    AskedOrders(VroomInput input) {
        input.jobs.forEach(this::add);
        input.pairs.forEach(this::add);
    }

    List<Order> all() {
        return orders;
    }

    Map<Key, Task> tasks() {
        return tasks;
    }

    /** Where the output moves other loads than were asked for, it is believed, and the audit tells of it. */
    @Override
    public List<UntimedVisit> visitsAt(Step step, @Nullable Loads change) {
        List<UntimedVisit> asked = requireNonNull(untimed.get(step.key()));
        asked.forEach(visit -> visited.set(visit.shipmentIndex()));
        Loads sum = asked.stream().map(UntimedVisit::demands).reduce(Loads.NONE, Loads::plus);
        if (change == null || change.sameAmounts(sum)) {
            return asked;
        }
        return asked.stream()
                .map(visit -> new UntimedVisit(
                        visit.shipmentIndex(),
                        visit.isPickup(),
                        asked.size() == 1 ? change : visit.isPickup() ? Orders.gains(change) : Orders.losses(change),
                        visit.shipmentLabel(),
                        visit.visitLabel()))
                .toList();
    }

    @Override
    public List<SkippedShipment> skipped(VroomOutput output) {
        return IntStream.range(0, orders.size())
                .filter(index -> !visited.get(index))
                .mapToObj(index -> new SkippedShipment(index, orders.get(index).label(), List.of(), Extras.NONE))
                .toList();
    }

    private void add(Job job) {
        Key key = register(Key.Kind.JOB, job.task());
        String label = job.task().label();
        boolean picksUp = !Orders.isNothing(job.pickup());
        if (!picksUp || !Orders.isNothing(job.delivery())) {
            add(new Order(label, null, new Stop(key, job.task(), "", !picksUp), job.delivery(), job.skills()));
        }
        if (picksUp) {
            add(new Order(label, new Stop(key, job.task(), "", true), null, job.pickup(), job.skills()));
        }
    }

    private void add(Pair pair) {
        Task from = pair.pickup();
        Task to = pair.delivery();
        add(new Order(
                from.description().isEmpty() && !to.description().isEmpty() ? to.label() : from.label(),
                new Stop(register(Key.Kind.PICKUP, from), from, from.label(), true),
                new Stop(register(Key.Kind.DELIVERY, to), to, to.label(), true),
                pair.amount(),
                pair.skills()));
    }

    private void add(Order order) {
        addCall(order, order.pickup(), true);
        addCall(order, order.delivery(), false);
        orders.add(order);
    }

    private void addCall(Order order, @Nullable Stop stop, boolean isPickup) {
        if (stop != null) {
            Loads demands = isPickup ? order.amount() : Loads.NONE.minus(order.amount());
            untimed.computeIfAbsent(stop.key(), first -> new ArrayList<>(1))
                    .add(new UntimedVisit(orders.size(), isPickup, demands, order.label(), stop.label()));
        }
    }

    private Key register(Key.Kind kind, Task task) {
        Key key = new Key(kind, task.id());
        if (tasks.put(key, task) != null) {
            throw new Unreadable("VROOM's input has " + key + " twice. Give each an id of its own.");
        }
        return key;
    }
}
