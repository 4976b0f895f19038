package dev.routebook.application.erasure;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.Rechecker;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.event.EventType;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.redaction.Tenure;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Forgets the person whom an order is for, in every plan that has had the order, all or nothing. It makes no revision. */
@Singleton
public final class EraseOrder {
    /** @param orders the one that was named, and the same in other plans */
    public record Erased(List<OrderAddress> orders, Instant time) {}

    private final ChangeStore store;
    private final OrderKin kin;
    private final Rechecker rechecker;
    private final OpenPlans open;
    private final Retries retries;
    private final Ids ids;

    public EraseOrder(ChangeStore store, OrderKin kin, Rechecker rechecker, OpenPlans open, Retries retries, Ids ids) {
        this.store = store;
        this.kin = kin;
        this.rechecker = rechecker;
        this.open = open;
        this.retries = retries;
        this.ids = ids;
    }

    /** @param revision {@code null} for the order that has the index now, or was the last to */
    @Measured(UseCase.ERASE)
    public Erased erase(Caller caller, UUID planId, int shipmentIndex, @Nullable Integer revision) {
        String standIn = "Erased " + UUID.randomUUID().toString().substring(0, 8);
        return retries.untilCommitted(() -> {
            Map<PlanSummary, List<Tenure>> orders = kin.of(caller, planId, shipmentIndex, revision);
            // A recheck that is under way would write findings from what it had read before.
            if (orders.keySet().stream()
                            .filter(plan -> rechecker.catchUp(plan.id(), 1))
                            .count()
                    > 0) {
                return Optional.empty();
            }
            List<OrderAddress> erased = new ArrayList<>();
            List<Event> events = new ArrayList<>();
            orders.forEach((plan, its) -> its.forEach(order -> {
                erased.add(new OrderAddress(plan.id(), order.shipmentIndex()));
                events.add(Event.ofPlan(EventType.ORDER_ERASED, plan.id(), plan.fleet())
                        .with("shipmentIndex", order.shipmentIndex())
                        .with("removed", order.isLast() ? null : true)
                        .by(caller.actor()));
            }));
            Instant now = ids.now();
            if (!store.commit(new Change.Erase(orders, standIn, caller.actor(), now), events)) {
                return Optional.empty();
            }
            orders.keySet().forEach(plan -> open.forget(plan.id()));
            return Optional.of(new Erased(erased, now));
        });
    }
}
