package dev.routebook.domain.suggest;

import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.request.TypeIncompatibility;
import dev.routebook.domain.timing.Shift;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives one vehicle's harmless places, the best first. Each place stands in a queue at the least that it can cost, and
 * is looked at more closely only when it gets to the front: first its timing alone, and then in full.
 */
final class VehicleSearch {
    /** Some rules can be judged only in full. This many failures are taken to mean that there is no place. */
    private static final int MOST_FAILURES = 200;

    private static final int PLACES_AT_FIRST = 4;
    private static final int GROUPS_TO_EXPLAIN_A_PAIR = 8;

    /** Findings that no other position on the vehicle would mend, by their code or the rule that they expect. */
    private static final Set<String> FINAL = Set.of(
            Code.VEHICLE_NOT_ALLOWED.name(),
            Code.TOO_MANY_VEHICLES.name(),
            TypeIncompatibility.Mode.NOT_PERFORMED_BY_SAME_VEHICLE.name());

    /** Cheapest first, then by least travel. Of equals, the one that is better known goes first. */
    record Lead(double cost, long travel, int depth, Object subject) implements Comparable<Lead> {
        /** In millionths, so that rounding errors tie. */
        static Lead of(double cost, long travel, int depth, Object subject) {
            return new Lead(Math.rint(cost * 1e6) + 0.0, travel, depth, subject);
        }

        @Override
        public int compareTo(Lead other) {
            return cost != other.cost
                    ? Double.compare(cost, other.cost)
                    : travel != other.travel ? Long.compare(travel, other.travel) : other.depth - depth;
        }
    }

    /** The places of a group beyond those that have been queued. */
    private record Further(Openings.Group group, int queued) {}

    private final Room room;
    private final Openings openings;
    private final List<Openings.Group> groups;
    private final Judge judge;
    private final boolean isPriced;
    private final double costOffset;
    private final long travelOffset;
    private final PriorityQueue<Lead> queue;
    private boolean hasPlace;
    private int failures;
    private @Nullable Trial leastHarm;

    VehicleSearch(Room room, Openings openings, Judge judge, boolean isPriced) {
        this.room = room;
        this.openings = openings;
        this.groups = openings.groups();
        this.judge = judge;
        this.isPriced = isPriced;
        this.costOffset = judge.costOffset(room);
        this.travelOffset = judge.travelOffset(room);
        this.queue = new PriorityQueue<>(
                judge.harmOfLeaving(room).isEmpty()
                        ? groups.stream()
                                .map(group -> lead(group.price(), group.travel(), 0, group))
                                .toList()
                        : List.of());
    }

    /** No place that is still to come is better than this. */
    @Nullable
    Lead front() {
        return queue.peek();
    }

    /** Looks at the front of the queue, and gives it if it is the next best place. */
    Optional<Trial> step() {
        Object subject = queue.remove().subject;
        if (subject instanceof Openings.Group group) {
            approach(group);
        } else if (subject instanceof Further further) {
            open(further.group, further.queued);
        } else if (subject instanceof Openings.Opening opening) {
            judged(judge.tryOut(room, opening.placement()));
        }
        return subject instanceof Trial trial ? Optional.of(trial) : Optional.empty();
    }

    /** Its least bad place, if it has some but no harmless one. */
    Optional<Trial> blocked() {
        while (!hasPlace && !queue.isEmpty()) {
            step();
        }
        return hasPlace
                ? Optional.empty()
                : Optional.ofNullable(leastHarm).or(this::leastLate).filter(trial -> !trial.isHarmless());
    }

    /** The place that is least late, then least over its limits, and then cheapest. */
    Optional<Trial> leastLate() {
        Stream<Openings.Group> tried = groups.stream();
        if (openings.isForPair() && groups.size() > GROUPS_TO_EXPLAIN_A_PAIR) {
            Map<Integer, Double> late = new HashMap<>();
            IntStream.range(0, groups.size()).forEach(i -> late.put(i, openings.latenessOfFirst(groups.get(i))));
            // An early pickup leaves the delivery the most room.
            tried = late.keySet().stream()
                    .sorted(Comparator.<Integer, Double>comparing(late::get)
                            .thenComparing(i -> groups.get(i).leg()))
                    .limit(GROUPS_TO_EXPLAIN_A_PAIR)
                    .map(groups::get);
        }
        return tried.flatMap(group -> openings.open(group, Shift.ANY_LATENESS).stream())
                .min(Comparator.comparingDouble(Openings.Opening::late)
                        .thenComparingDouble(Openings.Opening::excess)
                        .thenComparingDouble(Openings.Opening::price))
                .map(opening -> judge.tryOut(room, opening.placement()));
    }

    private void approach(Openings.Group group) {
        if (openings.leastOverload(group) > 0) {
            return;
        }
        // A late route's best timing is the least late, and may get cheaper as it gets later.
        if (!openings.isForPair() || room.lateness > 0) {
            open(group, 0);
            return;
        }
        double price = openings.closerPrice(group);
        if (Double.isFinite(price)) {
            queue.add(lead(price, group.travel(), 0, new Further(group, 0)));
        }
    }

    /** Queues only the group's next few places, since a pair has as many as the square of the route's stops. */
    private void open(Openings.Group group, int queued) {
        List<Lead> leads = openings.open(group, room.lateness).stream()
                .filter(it -> it.excess() == 0 && it.late() <= room.lateness)
                .map(it -> lead(it.price(), it.travel(), 1, it))
                .sorted()
                .toList();
        int next = Math.min(leads.size(), 2 * queued + PLACES_AT_FIRST);
        queue.addAll(leads.subList(queued, next));
        if (next < leads.size()) {
            queue.add(new Lead(leads.get(next).cost, leads.get(next).travel, 0, new Further(group, next)));
        }
    }

    private void judged(Trial trial) {
        if (trial.isHarmless()) {
            hasPlace = true;
            queue.add(Lead.of(trial.costChange(), trial.travelSecondsChange(), 2, trial));
            return;
        }
        leastHarm = leastHarm == null || trial.harm().size() < leastHarm.harm().size() ? trial : leastHarm;
        if (++failures == MOST_FAILURES
                || trial.harm().stream()
                        .anyMatch(it ->
                                FINAL.contains(it.code().name()) || FINAL.contains(String.valueOf(it.expected())))) {
            queue.removeIf(lead -> !(lead.subject instanceof Trial));
        }
    }

    private Lead lead(double price, long travel, int depth, Object subject) {
        return Lead.of(
                costOffset + (isPriced ? price : Totalling.costOf(room.former)), travelOffset + travel, depth, subject);
    }
}
