package dev.routebook.application.tracking;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.LinkLife;
import dev.routebook.application.model.day.LinkToken;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.TrackingLinkStore;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes links for recipients. Unlike a driver's, such a link doesn't make its plan followed. */
@Singleton
public final class IssueTrackingLinks {
    private static final int MOST_PER_ORDER = 100;
    private static final int MOST_AT_ONCE = 100_000;
    private static final int BYTES_PER_LINK = 2_000;

    /** Its order may be carried over a weekend, and its recipient look for the proof later. */
    private static final Duration AFTER_THE_PLAN = Duration.ofDays(7);

    public record Issued(TrackingLink link, LinkToken token, String label, Details details) {}

    private final SecureRandom random = new SecureRandom();
    private final ChangeStore store;
    private final OpenPlans open;
    private final TrackingLinkStore links;
    private final DetailsStore details;
    private final Retries retries;
    private final MemoryBudget budget;
    private final Ids ids;

    public IssueTrackingLinks(
            ChangeStore store,
            OpenPlans open,
            TrackingLinkStore links,
            DetailsStore details,
            Retries retries,
            MemoryBudget budget,
            Ids ids) {
        this.store = store;
        this.open = open;
        this.links = links;
        this.details = details;
        this.retries = retries;
        this.budget = budget;
        this.ids = ids;
    }

    @Measured(UseCase.LINK)
    public Issued issue(Caller caller, UUID planId, int shipmentIndex, @Nullable Instant expireTime) {
        return issue(caller, planId, expireTime, (plan, labels) -> {
                    if (!labels.containsKey(shipmentIndex)) {
                        throw Refusal.noSuchOrder(planId, shipmentIndex);
                    }
                    if (details.erasedIn(planId).contains(shipmentIndex)) {
                        throw Refusal.erased(shipmentIndex);
                    }
                    return List.of(shipmentIndex);
                })
                .get(0);
    }

    /** One for each order that is neither cancelled nor erased, all or none. */
    @Measured(UseCase.LINK)
    public List<Issued> issueAll(Caller caller, UUID planId, @Nullable Instant expireTime) {
        return issue(caller, planId, expireTime, (plan, labels) -> {
            Request request = plan.request();
            Set<Integer> erased = details.erasedIn(planId);
            return labels.keySet().stream()
                    .filter(index -> !erased.contains(index)
                            && (request == null
                                    || !request.shipments().get(index).ignore()))
                    .sorted()
                    .toList();
        });
    }

    private List<Issued> issue(
            Caller caller,
            UUID planId,
            @Nullable Instant expireTime,
            BiFunction<OpenPlan, Map<Integer, String>, List<Integer>> chosen) {
        return retries.untilCommitted(() -> {
            LinkLife life = new LinkLife(expireTime, ids.now());
            OpenPlan plan = open.newest(caller, planId);
            PlanSummary seen = plan.summary();
            caller.requireWriterOf(seen.fleet());
            seen.requireNotSuperseded();
            if (seen.status() != Status.ACTIVE) {
                throw Refusal.conflict(
                        Refusal.Clash.NOT_ACTIVE,
                        "Plan " + planId
                                + " is a draft, and nobody is to drive it. Make it active first, with a PATCH of its status or of supersedes.");
            }
            Map<Integer, String> labels = Namesakes.labels(plan.plan(), plan.request());
            List<Integer> orders = chosen.apply(plan, labels);
            requireRoom(orders, links.ordersWith(MOST_PER_ORDER, planId, life.now()));
            budget.reserve((long) BYTES_PER_LINK * orders.size());
            Map<Integer, StoredDetails> stored = details.of(planId, orders);
            Instant end = life.endsAfter(seen.totals().latestVehicleEndTime(), AFTER_THE_PLAN);
            List<Issued> all = orders.stream()
                    .map(index -> new Issued(
                            new TrackingLink(
                                    ids.next(), planId, OrderKey.of(index, plan.request()), false, end, caller.actor()),
                            LinkToken.random(LinkToken.OF_RECIPIENT, random),
                            labels.getOrDefault(index, ""),
                            stored.getOrDefault(index, StoredDetails.NONE).details()))
                    .toList();
            return Optional.of(all)
                    .filter(any -> store.commit(
                            new Change.NewTrackingLinks(
                                    seen,
                                    all.stream().map(Issued::link).toList(),
                                    all.stream()
                                            .map(it -> new Opaque(it.token.digest()))
                                            .toList(),
                                    life.now()),
                            List.of()));
        });
    }

    private static void requireRoom(List<Integer> orders, Set<Integer> full) {
        if (orders.size() > MOST_AT_ONCE) {
            throw Refusal.conflict(
                    Refusal.Clash.TOO_MANY_LINKS,
                    "One call makes links for " + MOST_AT_ONCE + " orders, and this plan has " + orders.size()
                            + ". Make them order by order.");
        }
        orders.stream().filter(full::contains).findFirst().ifPresent(index -> {
            throw Refusal.conflict(
                    Refusal.Clash.TOO_MANY_LINKS,
                    "An order has at most " + MOST_PER_ORDER + " links. Revoke one of shipment " + index + " first.");
        });
    }
}
