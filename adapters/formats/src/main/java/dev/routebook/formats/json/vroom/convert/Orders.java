package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import org.jspecify.annotations.Nullable;

/** Says which of a plan's orders VROOM's tasks stand for. */
interface Orders {
    /**
     * A visit that has no time yet.
     *
     * @param change what the output says that the step does to the load, if it says
     */
    Visit visitAt(Step step, @Nullable Loads change);

    static Visit visit(
            int index, boolean isPickup, Loads demands, Loads collects, String orderLabel, String visitLabel) {
        return new Visit(index, isPickup, 0, null, demands, collects, null, orderLabel, visitLabel, Extras.NONE);
    }

    /** A job that goes by its description can still be found by its id. */
    static String visitLabelOfJob(String id, String description) {
        return description.isEmpty() || description.equals(id) ? "" : id;
    }

    static boolean isNothing(Loads loads) {
        return loads.sameAmounts(Loads.NONE);
    }
}
