package dev.routebook.domain.scheduler;

import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.travel.Leg;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a timetable, its legs and its loads together as a route's visits, transitions and breaks. */
public final class RouteAssembly {

    private RouteAssembly() {}

    public static List<Visit> visits(List<Visit> visits, List<Loads> demands, Timetable times) {
        return IntStream.range(0, visits.size())
                .mapToObj(i -> {
                    Visit visit = visits.get(i);
                    return new Visit(
                            visit.shipmentIndex(),
                            visit.isPickup(),
                            visit.visitRequestIndex(),
                            times.visits().get(i).start(),
                            demands.get(i),
                            visit.collects(),
                            null,
                            visit.shipmentLabel(),
                            visit.visitLabel(),
                            visit.extras());
                })
                .toList();
    }

    public static List<Break> breaks(Timetable times) {
        return times.breaks().stream()
                .map(rest -> new Break(rest.start(), rest.length(), Extras.NONE))
                .toList();
    }

    /**
     * Their breaks, waits and totals are left for recompute. Where a driver was quicker than a leg and its delay, these
     * are cut to the time that there was.
     */
    public static List<Transition> transitions(List<Leg> legs, List<Gap> gaps, List<Loads> loads, Timetable times) {
        BreakTime breaks = new BreakTime(breaks(times));
        List<Transition> transitions = new ArrayList<>(legs.size());
        for (int i = 0; i < legs.size(); i++) {
            Instant from = i == 0 ? times.start() : times.visits().get(i - 1).end();
            Instant to = i < times.visits().size() ? times.visits().get(i).start() : times.end();
            long room = Spans.between(from, to).minus(breaks.within(from, to)).toSeconds();
            long travel = Math.min(gaps.get(i).travel(), room);
            long delay = Math.min(gaps.get(i).delay(), room - travel);
            transitions.add(new Transition(
                    from,
                    Duration.ofSeconds(travel),
                    legs.get(i).meters(),
                    legs.get(i).trafficInfoUnavailable(),
                    delay > 0 && breaks.within(to.minusSeconds(delay), to).isZero() ? Duration.ofSeconds(delay) : null,
                    null,
                    Duration.ZERO,
                    Duration.ZERO,
                    legs.get(i).polyline(),
                    legs.get(i).routeToken(),
                    loads.get(i),
                    Extras.NONE,
                    legs.get(i).estimate()));
        }
        return transitions;
    }
}
