package dev.routebook.domain.forecast;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.report.Facts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Elapsed;
import dev.routebook.domain.scheduler.Gap;
import dev.routebook.domain.scheduler.Projection;
import dev.routebook.domain.scheduler.Scheduler;
import dev.routebook.domain.scheduler.Timetable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a day that is still to come. */
final class Ahead {

    /** Past this many tries, stops that were passed over simply come first. */
    private static final int MOST_PLACES_TRIED = 100_000;

    /** The planned positions of the open stops, in the order that is expected. */
    final List<Integer> open = new ArrayList<>();

    private final Itinerary plan;
    private final Facts facts;
    private final int from;

    /** @param isClosed whether nothing more is expected */
    Ahead(Itinerary plan, Facts facts, Past past, boolean isClosed) {
        this.plan = plan;
        this.facts = facts;
        this.from = past.last();
        List<Integer> passedOver = new ArrayList<>();
        int reached = plan.order.indexOf(past.lastServed());
        for (int rank = 0; rank < plan.end && !isClosed; rank++) {
            int position = plan.order.get(rank);
            if (past.states[position] == StopState.OPEN) {
                (rank < reached ? passedOver : open).add(position);
            }
        }
        if ((long) passedOver.size() * plan.end > MOST_PLACES_TRIED) {
            open.addAll(0, passedOver);
        } else {
            // The last first, so that a pickup finds its delivery placed, and equals stay in their order.
            Collections.reverse(passedOver);
            passedOver.forEach(position -> open.add(leastDetour(position), position));
        }
    }

    /** The whole day's times. */
    Timetable after(Elapsed elapsed, Allowance allowance) {
        List<Projection.Due> events = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        int previous = from;
        for (int position : open) {
            Instant expected = facts.expected(plan.key(position));
            Gap gap = plan.between(previous, position).gap();
            events.add(due(position, expected, plan.lengthAfter(previous, position)));
            gaps.add(expected != null && gaps.isEmpty() ? shortened(gap, elapsed.free(), expected) : gap);
            previous = position;
        }
        events.add(due(plan.end, null, Duration.ZERO));
        gaps.add(plan.between(previous, plan.end).gap());
        List<BreakRule.BreakRequest> breaks = IntStream.range(
                        elapsed.breaks().size(), plan.route.breaks().size())
                .mapToObj(this::breakToTake)
                .toList();
        Scheduler.requireWithinReach(events.size(), breaks, "this vehicle");
        return Projection.of(elapsed, events, gaps, breaks, allowance);
    }

    private int leastDetour(int position) {
        Integer delivery = plan.key(position).isPickup() ? plan.partnerOf(position) : null;
        int last = delivery != null && open.contains(delivery) ? open.indexOf(delivery) : open.size();
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int place = 0; place <= last; place++) {
            int before = place == 0 ? from : open.get(place - 1);
            int after = place == open.size() ? plan.end : open.get(place);
            long detour = travel(before, position) + travel(position, after) - travel(before, after);
            if (detour < least) {
                best = place;
                least = detour;
            }
        }
        return best;
    }

    private long travel(int origin, int destination) {
        return plan.between(origin, destination).gap().travel();
    }

    /** Without a request, the planned times are all that is known of the windows. */
    private Projection.Due due(int position, @Nullable Instant expected, Duration length) {
        Instant planned = plan.request == null && position < plan.end ? plan.route.visitStart(position) : Instant.MIN;
        return new Projection.Due(
                plan.windowsOf(position), Spans.max(planned, requireNonNullElse(expected, planned)), length);
    }

    /** A driver who expects to be there sooner knows the road ahead better than the plan does. */
    private static Gap shortened(Gap gap, Instant free, Instant expected) {
        long available = Spans.between(free, expected).toSeconds() - gap.delay();
        return Gap.of(Math.max(0, Math.min(gap.travel(), available)), gap.delay());
    }

    private BreakRule.BreakRequest breakToTake(int number) {
        Break planned = plan.route.breaks().get(number);
        List<BreakRule.BreakRequest> asked = plan.request == null
                ? List.of()
                : plan.request.vehicleOf(plan.route).breakRule().breakRequests();
        BreakRule.BreakRequest window = asked.size() == plan.route.breaks().size()
                ? asked.get(number)
                : BreakRule.BreakRequest.of(null, null, Duration.ZERO);
        return new BreakRule.BreakRequest(
                requireNonNullElse(window.earliestStartTime(), planned.start()),
                requireNonNullElse(window.latestStartTime(), planned.start()),
                planned.length(),
                window.otherWindows(),
                window.maxLoad(),
                window.isOnDuty());
    }
}
