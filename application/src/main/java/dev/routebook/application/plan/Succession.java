package dev.routebook.application.plan;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.change.revision.CarryOvers;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.OrderChange;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.order.Roster;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a plan may take another's place. */
@Singleton
public final class Succession {
    /** What an order takes in a {@link Roster}. */
    private static final int BYTES_PER_ORDER = 400;

    private final PlanStore plans;
    private final ReportStore reports;
    private final MemoryBudget budget;
    private final CarryOvers carryOvers;
    private final DetailsStore details;

    public Succession(
            PlanStore plans, ReportStore reports, MemoryBudget budget, CarryOvers carryOvers, DetailsStore details) {
        this.details = details;
        this.carryOvers = carryOvers;
        this.plans = plans;
        this.reports = reports;
        this.budget = budget;
    }

    /**
     * @param found the plan to supersede, as it has just been read
     * @param successor asked for only if there are cancels or adds to hold it to, or something to hand over
     * @return {@code null} if the change supersedes no plan
     * @throws Refusal if that plan is gone, isn't active, has reports, or isn't at the revision that was seen
     * @throws WouldUndo unless the caller has seen what the successor undoes
     */
    @Nullable
    Handover decide(
            StatusChange status,
            Optional<PlanSummary> found,
            UUID successorId,
            Fleet fleet,
            Supplier<Orders> successor) {
        if (status.supersedes() == null) {
            return null;
        }
        PlanSummary earlier = found.orElseThrow(() -> Refusal.noSuch("plan", status.supersedes() + " to supersede"));
        if (!earlier.fleet().equals(fleet)) {
            throw Refusal.invalid("A plan supersedes only one of its own fleet. This one is in " + fleet + ", and plan "
                    + earlier.id() + " in " + earlier.fleet() + ".");
        }
        requireReplaceable(earlier);
        IntPredicate seen = status.seen();
        if (seen != null && !seen.test(earlier.revision())) {
            throw Refusal.stalePredecessor(earlier.revision());
        }

        List<OrderChange> changes = new ArrayList<>(plans.inheritedBy(earlier));
        Optional<Document<Request>> replaced =
                earlier.revision() == 1 ? Optional.empty() : plans.firstReplacedRequest(earlier);
        Set<Integer> carried = carryOvers.concerning(earlier);
        if (changes.isEmpty() && replaced.isEmpty() && carried.isEmpty() && !details.anyIn(earlier.id())) {
            return new Handover(earlier, successorId, List.of(), Map.of(), null, false);
        }
        Orders now = ordersOf(earlier);
        if (replaced.isPresent() && now.request() != null) {
            changes.addAll(OrderChange.between(replaced.get().read(), now.request()));
        }
        Roster before = rosterOf(now);
        Orders next = successor.get();
        Roster after = rosterOf(next);
        Map<Boolean, List<OrderChange>> byUndone =
                changes.stream().collect(Collectors.partitioningBy(change -> change.isUndone(before, after)));
        List<OrderChange> undone = byUndone.getOrDefault(true, List.of());
        if (seen == null && !undone.isEmpty()) {
            throw new WouldUndo(earlier.id(), earlier.revision(), undone);
        }
        Map<Integer, OrderKey> sequels = sequels(now, next);
        return new Handover(
                earlier,
                successorId,
                byUndone.getOrDefault(false, List.of()).stream()
                        .filter(change -> !change.label().isEmpty())
                        .map(change -> OrderChange.inherited(change.kind(), change.label()))
                        .distinct()
                        .toList(),
                carried.stream()
                        .filter(sequels::containsKey)
                        .collect(Collectors.toMap(
                                index -> index,
                                index -> requireNonNull(sequels.get(index)).shipmentIndex())),
                sequels,
                false);
    }

    private static Map<Integer, OrderKey> sequels(Orders earlier, Orders successor) {
        Map<String, Integer> later = Namesakes.orders(successor.plan(), successor.request());
        Map<Integer, OrderKey> sequels = new HashMap<>();
        Namesakes.orders(earlier.plan(), earlier.request()).forEach((label, index) -> {
            Integer next = later.get(label);
            if (next != null) {
                sequels.put(index, OrderKey.of(next, successor.request()));
            }
        });
        return sequels;
    }

    /** What says which orders a plan has. */
    record Orders(Plan plan, @Nullable Request request) {}

    Orders ordersOf(PlanSummary plan) {
        PlanContents contents =
                plans.contents(plan, plan.revision(), true).orElseThrow(() -> Refusal.noSuch("plan", plan.id()));
        return new Orders(contents.readPlan(), contents.readRequest());
    }

    private Roster rosterOf(Orders orders) {
        long count = orders.request() != null
                ? orders.request().shipments().size()
                : orders.plan().skippedShipments().size()
                        + orders.plan().routes().stream()
                                .mapToLong(route -> route.visits().size())
                                .sum();
        budget.reserve(BYTES_PER_ORDER * count);
        return Roster.of(orders.plan(), orders.request());
    }

    private void requireReplaceable(PlanSummary plan) {
        UUID id = plan.id();
        if (plan.status() != Status.ACTIVE) {
            throw Refusal.conflict(
                    Refusal.Clash.NOT_ACTIVE,
                    "Only an active plan can be superseded, and plan " + id + " is " + plan.status()
                            + (plan.filing().supersededBy() == null
                                    ? ""
                                    : " by " + plan.filing().supersededBy())
                            + ". Nothing was changed.");
        }
        if (reports.anyStandIn(id)) {
            throw Refusal.conflict(
                    Refusal.Clash.ALREADY_HAPPENED,
                    "Plan " + id
                            + " has drivers' reports, which another plan would leave behind. Nothing was changed. Edit it, or solve the rest of its day again with /v1/plans/"
                            + id + "/replan.");
        }
    }

    /**
     * For a plan that becomes active.
     *
     * @param own the orders of other plans that go on in it already
     * @throws Refusal if one of those goes on in another plan
     */
    List<Event> eventsOf(UUID id, Collection<OrderAddress> own, @Nullable Handover handover, String actor) {
        if (handover == null) {
            return carryOvers.exchanging(null, id, own);
        }
        Set<OrderAddress> carried = new LinkedHashSet<>(own);
        if (!handover.namesakes().isEmpty()) {
            carryOvers.into(handover.earlier()).entrySet().stream()
                    .filter(it -> handover.namesakes().containsKey(it.getKey()))
                    .forEach(it -> carried.add(it.getValue()));
        }
        return Stream.concat(
                        Stream.of(Event.planUpdated(handover.superseded(), actor)),
                        carryOvers.exchanging(handover.earlier(), id, carried).stream())
                .toList();
    }
}
