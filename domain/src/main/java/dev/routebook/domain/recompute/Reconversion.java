package dev.routebook.domain.recompute;

import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What another input makes of a plan from VROOM.
 *
 * @param before its output as it was read until now
 * @param after the same with that input, which tells more of its orders
 */
public record Reconversion(VroomOriginal original, Plan before, Plan after) {

    /** The stored plan, with the new reading of each route that is still as VROOM made it. */
    public Plan appliedTo(Plan stored) {
        List<Route> routes = new ArrayList<>(stored.routes());
        boolean isAsSent = routes.size() == before.routes().size();
        for (int i = 0; i < after.routes().size(); i++) {
            Route read = after.routes().get(i);
            if (i >= routes.size()) {
                routes.add(read);
            } else if (i >= before.routes().size()
                    || !StatedCosts.doTheSame(routes.get(i), before.routes().get(i))) {
                isAsSent = false;
            } else if (!routes.get(i).equals(read)) {
                routes.set(i, read);
            }
        }
        return isAsSent
                ? after.withRoutes(routes)
                : stored.withRoutes(routes)
                        .withSkipped(
                                stored.skippedShipments().equals(before.skippedShipments())
                                        ? after.skippedShipments()
                                        : stored.skippedShipments());
    }

    /** Whether each route keeps the stops that reports name it by. */
    public boolean keepsStops() {
        return IntStream.range(0, before.routes().size())
                .allMatch(i -> i < after.routes().size()
                        && VisitKey.positionsIn(before.routes().get(i))
                                .equals(VisitKey.positionsIn(after.routes().get(i))));
    }
}
