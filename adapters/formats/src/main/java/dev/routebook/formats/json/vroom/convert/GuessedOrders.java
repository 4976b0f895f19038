package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The orders of an output that came alone. It doesn't say which pickup a delivery belongs to, so that is guessed. */
final class GuessedOrders implements Orders {
    /** By index. */
    private final List<Map<Key.Kind, String>> ids = new ArrayList<>();

    /** The pickups that await their delivery, under each thing that may tell. */
    private final Map<List<Object>, Deque<Visit>> aboard = new HashMap<>();

    @Override
    public Visit visitAt(Step step, @Nullable Loads stated) {
        Loads change = requireNonNullElse(stated, Loads.NONE);
        return switch (step.key().kind()) {
            case JOB -> job(step, change);
            case PICKUP -> pickup(step, change);
            case DELIVERY -> delivery(step, change);
        };
    }

    /** Is asked once, after all steps. Each shipment is listed twice, so the deliveries add nothing. */
    List<SkippedShipment> skipped(VroomOutput output) {
        return output.leftOut().stream()
                .filter(task -> task.kind() != Key.Kind.DELIVERY)
                .map(task -> new SkippedShipment(
                        add(new Key(requireNonNullElse(task.kind(), Key.Kind.JOB), task.id())),
                        task.description().isEmpty() ? task.id() : task.description(),
                        List.of(),
                        Extras.NONE))
                .toList();
    }

    List<Lineage.Order> lineage() {
        return ids.stream().map(Lineage.Order::unlisted).toList();
    }

    /** What is aboard one vehicle can't be delivered by the next. */
    void startRoute() {
        aboard.clear();
    }

    /** Of a job with both amounts, only the difference shows. */
    private Visit job(Step step, Loads change) {
        Map<String, Long> amounts = change.toMap();
        amounts.replaceAll((type, amount) -> Math.max(0, amount));
        Loads gains = Loads.of(amounts);
        boolean isPickup = !Orders.isNothing(gains) && gains.sameAmounts(change);
        return Orders.visit(
                add(step.key()),
                isPickup,
                change,
                isPickup || Orders.isNothing(gains) ? Loads.NONE : gains,
                step.label(),
                Orders.visitLabelOfJob(step.id(), step.description()));
    }

    private Visit pickup(Step step, Loads change) {
        Visit visit = Orders.visit(add(step.key()), true, change, Loads.NONE, step.label(), step.label());
        clues(step, change)
                .forEach(clue -> aboard.computeIfAbsent(clue, first -> new ArrayDeque<>())
                        .add(visit));
        return visit;
    }

    private Visit delivery(Step step, Loads change) {
        for (List<Object> clue : clues(step, Loads.NONE.minus(change))) {
            Deque<Visit> alike = aboard.get(clue);
            while (alike != null && !alike.isEmpty()) {
                Visit pickup = alike.remove();
                if (ids.get(pickup.shipmentIndex()).putIfAbsent(Key.Kind.DELIVERY, step.id()) == null) {
                    return Orders.visit(
                            pickup.shipmentIndex(), false, change, Loads.NONE, pickup.shipmentLabel(), step.label());
                }
            }
        }
        return Orders.visit(add(step.key()), false, change, Loads.NONE, step.label(), step.label());
    }

    private int add(Key first) {
        ids.add(new EnumMap<>(Map.of(first.kind(), first.id())));
        return ids.size() - 1;
    }

    /** The strongest first. */
    private static List<List<Object>> clues(Step step, Loads amount) {
        return List.of(
                List.of(amount, step.id(), step.description()),
                List.of(amount, "labelled", step.label()),
                List.of(amount, step.id()),
                List.of(amount),
                List.of());
    }
}
