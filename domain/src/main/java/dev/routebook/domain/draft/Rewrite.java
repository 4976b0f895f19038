package dev.routebook.domain.draft;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.day.Goods;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.Acts;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds routes that come whole, by a restore or from a user, to what the day has settled. */
public final class Rewrite {
    private final Day day;
    private final Request before;
    private final Request after;
    private final Commitments commitments;

    private Rewrite(Day day, Request before, Request after) {
        this.day = day;
        this.before = before;
        this.after = after;
        this.commitments = Commitments.of(day, before);
    }

    /**
     * The next routes, each with the marks that its goods call for. One that is the very same as before stays so.
     *
     * @param routes the plan's now, in the same order as the next
     * @throws AlreadyHappened if an order would leave what was served, or its goods, or the plan that it goes on in
     */
    @SuppressWarnings("ReferenceEquality")
    public static List<Route> of(Day day, List<Route> routes, Request before, List<Route> next, Request after) {
        Rewrite rewrite = new Rewrite(day, before, after);
        List<Integer> changed = IntStream.range(0, next.size())
                .filter(i -> next.get(i) != routes.get(i))
                .boxed()
                .toList();
        Acts.between(
                        new Acts.Side(changed.stream().map(routes::get).toList(), before),
                        new Acts.Side(changed.stream().map(next::get).toList(), after),
                        List.of())
                .forEach(rewrite::requireAllowed);
        IntStream.range(
                        0,
                        before == after
                                ? 0
                                : Math.min(
                                        before.shipments().size(),
                                        after.shipments().size()))
                .forEach(rewrite::requireNoStandIn);
        List<Route> marked = new ArrayList<>(next);
        changed.forEach(i -> marked.set(i, rewrite.marked(next.get(i))));
        return marked;
    }

    private void requireAllowed(Act act) {
        int index = act.index();
        boolean removes = act.kind() == Act.Kind.REMOVED;
        if (!removes && !(act.changesVehicle() && isSameOrder(index))) {
            return;
        }
        Integer to = act.to();
        if (removes || to != null) {
            commitments.requireHere(index);
        }
        String name = before.nameOfShipment(index);
        if (isReported(index)) {
            throw refusal("A stop of " + name
                    + " has been reported, and would leave its route. If the report is wrong, retract it first.");
        }
        Integer carrier = day.isFollowed() ? commitments.goodsOf(index).carrier() : null;
        if (carrier != null
                && (removes
                        || (to != null
                                && !to.equals(carrier)
                                && !after.shipments().get(index).isFetched()))) {
            throw refusal("The goods of " + name + " are on board " + before.nameOfVehicle(carrier) + ", and would be "
                    + (removes
                            ? "in no plan. Cancel it with an edit instead."
                            : "another vehicle's. Assign it with goods set to HANDED_OVER or FETCH first."));
        }
        Integer from = act.from();
        if (to != null && from != null && day.hasEnded(to) && !day.hasEnded(from)) {
            throw refusal("The day of " + before.nameOfVehicle(to) + " has ended, and it would get " + name
                    + ". Make the other changes with an edit instead.");
        }
    }

    /** An order that an earlier release added has no mark of when, and is told from another by its label or its places. */
    private void requireNoStandIn(int index) {
        Shipment now = before.shipments().get(index);
        if (now.addedIn() == 0
                && isSameOrder(index)
                && !looksOf(now).equals(looksOf(after.shipments().get(index)))
                && isReported(index)) {
            throw refusal(
                    "A stop of " + before.nameOfShipment(index)
                            + " has been reported, and its index would be another order's. If the report is wrong, retract it first.");
        }
    }

    private static List<?> looksOf(Shipment order) {
        return !order.name().isEmpty()
                ? List.of(order.name())
                : order.alternatives(order.deliveries().isEmpty()).stream()
                        .map(stop -> List.of(stop.arrival(), stop.tags()))
                        .toList();
    }

    private boolean isReported(int index) {
        return commitments.isSettled(new VisitKey(index, true)) || commitments.isSettled(new VisitKey(index, false));
    }

    private Route marked(Route route) {
        if (!day.isFollowed() || !route.isUsed() || !after.covers(route)) {
            return route;
        }
        Commitments later = new Commitments(
                day, after, index -> isSameOrder(index) ? commitments.goodsOf(index) : Goods.NONE, Trail.NONE);
        Set<Integer> withoutGoods = route.visits().stream()
                .map(Visit::shipmentIndex)
                .filter(index -> !later.canGet(route.vehicleIndex(), index))
                .collect(Collectors.toSet());
        return route.withStopMarks(route.stopMarks().lackingGoods(withoutGoods));
    }

    private boolean isSameOrder(int index) {
        return before.hasShipment(index)
                && after.hasShipment(index)
                && before.shipments().get(index).addedIn()
                        == after.shipments().get(index).addedIn();
    }

    private static AlreadyHappened refusal(String message) {
        return new AlreadyHappened(message + " Nothing was changed.");
    }
}
