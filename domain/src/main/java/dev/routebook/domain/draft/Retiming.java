package dev.routebook.domain.draft;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Surroundings;
import dev.routebook.domain.scheduler.TimingContext;
import dev.routebook.domain.travel.Leg;
import java.util.List;

/** Times another order of stops for a vehicle that leaves as it was planned to, and that nothing holds up. */
public final class Retiming {
    private Retiming() {}

    /**
     * @param former gives the start, and the delays that were saved
     * @param others the plan's routes
     * @param legs to each visit, and to the end
     */
    public static Route of(RouteMaker maker, Route former, Surroundings others, List<Visit> visits, List<Leg> legs) {
        TimingContext around =
                others.around(former.vehicleIndex(), former.start()).after(Elapsed.leftAs(former));
        return maker.make(former, visits, around, legs, null);
    }
}
