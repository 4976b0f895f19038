package dev.routebook.formats.json.vroom;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.vroom.Orders.Call;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Unassigned;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shipments of an output that came alone. It doesn't say which pickup a delivery belongs to, so that is guessed. */
final class GuessedOrders implements Orders {
    private int count;

    /** The pickups that await their delivery, under each thing that may tell. */
    private final Map<List<Object>, Deque<Call>> aboard = new HashMap<>();

    private final BitSet delivered = new BitSet();

    @Override
    public List<Call> callsAt(Step step, @Nullable Loads stated) {
        Loads change = requireNonNullElse(stated, Loads.NONE);
        return switch (step.key().kind()) {
            case JOB -> job(step.label(), change);
            case PICKUP -> List.of(pickup(step, change));
            case DELIVERY -> List.of(delivery(step, change));
        };
    }

    /** Each shipment is listed twice, so the deliveries add nothing. */
    @Override
    public List<SkippedShipment> skipped(VroomOutput output) {
        List<SkippedShipment> skipped = new ArrayList<>();
        for (Unassigned task : output.leftOut()) {
            if (task.key().kind() != Key.Kind.DELIVERY) {
                skipped.add(new SkippedShipment(count++, task.label(), List.of(), Extras.NONE));
            }
        }
        return skipped;
    }

    /** What is aboard one vehicle can't be delivered by the next. */
    void startRoute() {
        aboard.clear();
    }

    private List<Call> job(String label, Loads change) {
        Loads gains = Orders.gains(change);
        Loads losses = Orders.losses(change);
        List<Call> calls = new ArrayList<>();
        if (Orders.isNothing(gains) || !Orders.isNothing(losses)) {
            calls.add(new Call(count++, false, losses, label, ""));
        }
        if (!Orders.isNothing(gains)) {
            calls.add(new Call(count++, true, gains, label, ""));
        }
        return calls;
    }

    private Call pickup(Step step, Loads change) {
        Call call = new Call(count++, true, change, step.label(), step.label());
        clues(step, change)
                .forEach(clue -> aboard.computeIfAbsent(clue, first -> new ArrayDeque<>())
                        .add(call));
        return call;
    }

    private Call delivery(Step step, Loads change) {
        for (List<Object> clue : clues(step, Loads.NONE.minus(change))) {
            Deque<Call> alike = aboard.get(clue);
            while (alike != null && !alike.isEmpty()) {
                Call pickup = alike.remove();
                if (!delivered.get(pickup.shipmentIndex())) {
                    delivered.set(pickup.shipmentIndex());
                    return new Call(pickup.shipmentIndex(), false, change, pickup.shipmentLabel(), step.label());
                }
            }
        }
        return new Call(count++, false, change, step.label(), step.label());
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
