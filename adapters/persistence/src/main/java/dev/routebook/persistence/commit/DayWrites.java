package dev.routebook.persistence.commit;

import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Carrying;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.RequestChange;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.details.OrderText;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.persistence.details.DetailsWrites;
import dev.routebook.persistence.details.OrderTexts;
import dev.routebook.persistence.journal.CarriedOrders;
import dev.routebook.persistence.journal.JournalRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.plan.PlanRow;
import dev.routebook.persistence.progress.Following;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.progress.ProgressWrites;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes what a revision means for its plan's day. The plan's row is locked, and so are those of the routes concerned. */
@Singleton
final class DayWrites {
    private final PlanRepository plans;
    private final JournalRepository journal;
    private final CarriedOrders carried;
    private final ProgressRows rows;
    private final ProgressWrites progress;
    private final DetailsWrites details;
    private final OrderTexts texts;

    DayWrites(
            PlanRepository plans,
            JournalRepository journal,
            CarriedOrders carried,
            ProgressRows rows,
            ProgressWrites progress,
            DetailsWrites details,
            OrderTexts texts) {
        this.details = details;
        this.texts = texts;
        this.plans = plans;
        this.journal = journal;
        this.carried = carried;
        this.rows = rows;
        this.progress = progress;
    }

    /** Plans are locked in the order of their ids, or two could wait for each other. */
    void lockSourcesBefore(UUID planId, Carrying carrying) {
        sourcesOf(carrying).headSet(planId).forEach(source -> plans.findById(source, LockModeType.PESSIMISTIC_WRITE));
    }

    /** Whether the same of its own orders are carried over, and those that it takes are as they were seen. */
    boolean holds(Change.RevisePlan change) {
        Carrying carrying = change.day().carrying();
        for (UUID id : sourcesOf(carrying)) {
            PlanRow source = plans.findById(id, LockModeType.PESSIMISTIC_WRITE);
            if (source == null || source.revision() != carrying.sources().getOrDefault(id, source.revision())) {
                return false;
            }
            Map<Integer, Sequel> taken = carried.countingFrom(id);
            if (change.next().status() == Status.ACTIVE
                    && carrying.added().values().stream()
                            .filter(order -> order.planId().equals(id))
                            .map(order -> taken.get(order.shipmentIndex()))
                            .anyMatch(sequel -> sequel != null
                                    && !sequel.planId().equals(change.next().id()))) {
                return false;
            }
        }
        return carried.countingFrom(change.next().id())
                .keySet()
                .equals(change.day().carriedAway());
    }

    /**
     * @param touched the routes whose forecast it may move
     * @param labels see {@link #labelsIn}
     */
    void write(Change.RevisePlan change, Following before, Set<UUID> touched, Map<Integer, String> labels) {
        PlanSummary plan = change.next();
        Change.DayPart day = change.day();
        journal.add(plan.id(), day.journal());
        carried.write(plan.id(), plan.revision(), day.carrying());
        plans.flush();
        rows.afterRevision(plan.id(), before, change.revised().keySet(), touched, plan.updateTime());
        boolean isWritten = day.outlooks().stream().allMatch(outlook -> progress.write(plan.fleet(), outlook));
        Change.Reports reports = day.reports();
        if (!isWritten || (reports != null && !progress.write(reports))) {
            throw new IllegalStateException("A route's progress changed while its row was locked.");
        }
        details.follow(plan.id(), day.journal().stream().map(JournalEntry::act).toList());
        Map<UUID, Map<Integer, OrderKey>> bySource = new HashMap<>();
        day.carrying()
                .added()
                .forEach((index, origin) -> bySource.computeIfAbsent(origin.planId(), first -> new HashMap<>())
                        .put(
                                origin.shipmentIndex(),
                                OrderKey.of(index, change.plan().request())));
        bySource.forEach((source, orders) -> details.carryOver(source, plan.id(), orders));
        texts.write(plan.id(), labels, Map.of());
    }

    /** The {@link OrderText} of the orders whose labels the revision may change. A move changes none. */
    static Map<Integer, String> labelsIn(Change.RevisePlan change) {
        CheckedPlan plan = change.plan();
        if (change.requestChange() instanceof RequestChange.Attach
                || change.requestChange() instanceof RequestChange.Restore) {
            return OrderText.ofLabels(plan.plan(), plan.request(), any -> true);
        }
        Set<Integer> orders = change.day().journal().stream()
                .map(JournalEntry::act)
                .filter(act -> act.kind() == Act.Kind.ADDED || act.kind() == Act.Kind.CHANGED)
                .map(Act::index)
                .collect(Collectors.toSet());
        if (change.cause() == Cause.REPLACE || change.cause() == Cause.RESTORE) {
            change.revised()
                    .values()
                    .forEach(route -> route.route().visits().forEach(visit -> orders.add(visit.shipmentIndex())));
            plan.plan().skippedShipments().forEach(order -> orders.add(order.index()));
        }
        return orders.isEmpty() ? Map.of() : OrderText.ofLabels(plan.plan(), plan.request(), orders::contains);
    }

    private static SortedSet<UUID> sourcesOf(Carrying carrying) {
        return carrying.added().values().stream()
                .map(OrderAddress::planId)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
