package dev.routebook.formats.json.vroom;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which of Google's shipments VROOM's tasks stand for. */
interface Orders {
    record UntimedVisit(int shipmentIndex, boolean isPickup, Loads demands, String shipmentLabel, String visitLabel) {}

    /**
     * One visit, or a delivery and then a pickup.
     *
     * @param change what the output says that the step does to the load, if it says
     */
    List<UntimedVisit> visitsAt(Step step, @Nullable Loads change);

    /** Is asked once all steps have been. */
    List<SkippedShipment> skipped(VroomOutput output);

    static Loads gains(Loads change) {
        Map<String, Long> amounts = change.toMap();
        amounts.replaceAll((type, amount) -> Math.max(0, amount));
        return Loads.of(amounts);
    }

    static Loads losses(Loads change) {
        return change.minus(gains(change));
    }

    static boolean isNothing(Loads loads) {
        return loads.sameAmounts(Loads.NONE);
    }
}
