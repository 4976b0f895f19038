package dev.routebook.formats.json.vroom;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.vroom.Orders.UntimedVisit;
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
    private final Map<List<Object>, Deque<UntimedVisit>> aboard = new HashMap<>();

    private final BitSet delivered = new BitSet();

    @Override
    public List<UntimedVisit> visitsAt(Step step, @Nullable Loads stated) {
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

    private List<UntimedVisit> job(String label, Loads change) {
        Loads gains = Orders.gains(change);
        Loads losses = Orders.losses(change);
        List<UntimedVisit> untimed = new ArrayList<>();
        if (Orders.isNothing(gains) || !Orders.isNothing(losses)) {
            untimed.add(new UntimedVisit(count++, false, losses, label, ""));
        }
        if (!Orders.isNothing(gains)) {
            untimed.add(new UntimedVisit(count++, true, gains, label, ""));
        }
        return untimed;
    }

    private UntimedVisit pickup(Step step, Loads change) {
        UntimedVisit visit = new UntimedVisit(count++, true, change, step.label(), step.label());
        clues(step, change)
                .forEach(clue -> aboard.computeIfAbsent(clue, first -> new ArrayDeque<>())
                        .add(visit));
        return visit;
    }

    private UntimedVisit delivery(Step step, Loads change) {
        for (List<Object> clue : clues(step, Loads.NONE.minus(change))) {
            Deque<UntimedVisit> alike = aboard.get(clue);
            while (alike != null && !alike.isEmpty()) {
                UntimedVisit pickup = alike.remove();
                if (!delivered.get(pickup.shipmentIndex())) {
                    delivered.set(pickup.shipmentIndex());
                    return new UntimedVisit(
                            pickup.shipmentIndex(), false, change, pickup.shipmentLabel(), step.label());
                }
            }
        }
        return new UntimedVisit(count++, false, change, step.label(), step.label());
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
