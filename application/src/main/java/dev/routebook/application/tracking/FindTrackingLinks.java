package dev.routebook.application.tracking;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.model.day.LinkToken;
import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.CarryStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.TrackingLinkStore;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.order.OrderAddress;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Finds the recipients' links that still work. */
@Singleton
public final class FindTrackingLinks {
    private final OpenPlans open;
    private final TrackingLinkStore links;
    private final CarryStore carried;
    private final PlanStore plans;
    private final Clock clock;

    public FindTrackingLinks(
            OpenPlans open, TrackingLinkStore links, CarryStore carried, PlanStore plans, Clock clock) {
        this.open = open;
        this.links = links;
        this.carried = carried;
        this.plans = plans;
        this.clock = clock;
    }

    /** With those that lead to it from the plans that it was carried over from, as far as the caller may see those. */
    @Measured(UseCase.LINK)
    public List<TrackingLink> ofOrder(Caller caller, UUID planId, int shipmentIndex) {
        OpenPlan plan = open.newest(caller, planId);
        if (!Namesakes.labels(plan.plan(), plan.request()).containsKey(shipmentIndex)) {
            throw Refusal.noSuchOrder(planId, shipmentIndex);
        }
        List<TrackingLink> found = new ArrayList<>();
        Set<OrderAddress> seen = new HashSet<>();
        OrderAddress order = new OrderAddress(planId, shipmentIndex);
        while (order != null && seen.add(order)) {
            PlanSummary its = plans.summary(caller.readable(), order.planId()).orElse(null);
            if (its == null) {
                break;
            }
            found.addAll(0, links.of(order, clock.instant()));
            order = carried.into(its.id(), its.revision()).get(order.shipmentIndex());
        }
        return found;
    }

    /** Empty if it was never issued, has expired or was revoked. */
    public Optional<Caller> holderOf(LinkToken token) {
        return links.find(token.digest(), clock.instant()).map(TrackingLink::holder);
    }
}
