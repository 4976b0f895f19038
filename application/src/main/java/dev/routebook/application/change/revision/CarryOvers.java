package dev.routebook.application.change.revision;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Carrying;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.event.EventType;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.CarryStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.day.Orders;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.Stage;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each order carried over to one active plan at most, and tells its own plan's followers when that changes. */
@Singleton
public final class CarryOvers {
    /** The events are for the followers of the order's own fleet, whoever causes them. */
    private static final Caller ANY_FLEET = Caller.unlimited("routebook");

    private final CarryStore store;
    private final PlanStore plans;
    private final OpenPlans open;
    private final PlanDays days;
    private final Clock clock;

    public CarryOvers(CarryStore store, PlanStore plans, OpenPlans open, PlanDays days, Clock clock) {
        this.store = store;
        this.plans = plans;
        this.open = open;
        this.days = days;
        this.clock = clock;
    }

    /** By their index in that plan, whatever its status. */
    public Map<Integer, OrderAddress> into(PlanSummary plan) {
        return store.into(plan.id(), plan.revision());
    }

    /** The indices of its orders that are carried over, to it or from it. */
    public Set<Integer> concerning(PlanSummary plan) {
        Set<Integer> orders = new HashSet<>(into(plan).keySet());
        orders.addAll(store.from(plan.id()).keySet());
        return orders;
    }

    /** @throws Refusal if an order that it would bring back goes on in another plan by now */
    public Carrying restoring(PlanSummary plan, int revision) {
        Map<Integer, OrderAddress> now = into(plan);
        Map<Integer, OrderAddress> then = new HashMap<>(store.into(plan.id(), revision));
        Set<Integer> ended = now.keySet().stream()
                .filter(index -> !Objects.equals(now.get(index), then.get(index)))
                .collect(Collectors.toSet());
        then.entrySet().removeAll(now.entrySet());
        if (plan.status() == Status.ACTIVE) {
            requireFree(then.values(), Set.of(plan.id()));
        }
        return new Carrying(then, ended, Map.of());
    }

    /**
     * For a change of which plans are active.
     *
     * @param leaving the plan that ceases to be, if one does
     * @param coming the plan that becomes so, if one does
     * @param carried what goes on in that
     * @throws Refusal if one of those orders goes on in yet another plan
     */
    public List<Event> exchanging(
            @Nullable PlanSummary leaving, @Nullable UUID coming, Collection<OrderAddress> carried) {
        requireFree(
                carried,
                Stream.of(coming, leaving == null ? null : leaving.id())
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
        List<OrderAddress> dropped = leaving == null
                ? List.of()
                : into(leaving).values().stream()
                        .filter(order -> !carried.contains(order))
                        .toList();
        return Stream.concat(told(dropped, null), told(carried, coming)).toList();
    }

    /** Of an active plan, whose revision is the one that does this. */
    List<Event> eventsOf(PlanSummary next, Carrying carrying) {
        Map<Integer, OrderAddress> before =
                carrying.ended().isEmpty() ? Map.of() : store.into(next.id(), next.revision() - 1);
        List<OrderAddress> dropped = carrying.ended().stream()
                .map(before::get)
                .filter(order -> order != null && !carrying.added().containsValue(order))
                .toList();
        return Stream.concat(told(dropped, null), told(carrying.added().values(), next.id()))
                .toList();
    }

    private void requireFree(Collection<OrderAddress> orders, Set<UUID> allowed) {
        byPlan(orders)
                .forEach((source, indices) -> store.from(source).forEach((index, other) -> {
                    if (indices.contains(index) && !allowed.contains(other.planId())) {
                        throw Refusal.conflict(
                                Refusal.Clash.ALREADY_HAPPENED,
                                "Shipment " + index + " of plan " + source
                                        + " would go on in this plan, but has been carried over to plan "
                                        + other.planId()
                                        + ". Nothing was changed. First restore one of the two to a revision without it, or make that one a draft.");
                    }
                }));
    }

    /** @param to {@code null} if they no longer go on anywhere */
    private Stream<Event> told(Collection<OrderAddress> orders, @Nullable UUID to) {
        return byPlan(orders).entrySet().stream()
                .filter(source -> plans.summary(Fleets.ALL, source.getKey())
                        .filter(it -> it.status() == Status.ACTIVE)
                        .isPresent())
                .flatMap(source -> told(open.newest(ANY_FLEET, source.getKey()), source.getValue(), to).stream());
    }

    private List<Event> told(OpenPlan source, Set<Integer> indices, @Nullable UUID to) {
        PlanSummary plan = source.summary();
        return days.with(source, days.factsOf(source), Moment.present(clock.instant()), day -> {
            Orders orders = day.withNothingCarried().orders();
            return indices.stream()
                    .flatMap(index -> orders.of(index).stream())
                    .filter(order -> order.stage().orCarriedOver(true) == Stage.CARRIED_OVER)
                    .map(order -> Event.ofPlan(
                                    to == null ? EventType.ORDER_REOPENED : EventType.ORDER_CARRIED_OVER,
                                    plan.id(),
                                    plan.fleet())
                            .aboutOrder(
                                    order.shipmentIndex(),
                                    order.label(),
                                    order.stage().orCarriedOver(to != null))
                            .with(
                                    "vehicleLabel",
                                    order.vehicleIndex() == null ? null : day.labelOf(order.vehicleIndex()))
                            .with("carriedTo", to))
                    .toList();
        });
    }

    private static Map<UUID, Set<Integer>> byPlan(Collection<OrderAddress> orders) {
        return orders.stream()
                .collect(Collectors.groupingBy(
                        OrderAddress::planId,
                        TreeMap::new,
                        Collectors.mapping(OrderAddress::shipmentIndex, Collectors.toCollection(TreeSet::new))));
    }
}
