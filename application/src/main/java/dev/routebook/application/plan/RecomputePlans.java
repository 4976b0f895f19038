package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Client;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.OwnPages;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Stopped;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.port.Catalog;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.request.NewPrices;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recomputes a page of plans, each by itself. They come oldest first, so a plan that is stored meanwhile comes last. */
@Singleton
public final class RecomputePlans {
    /** @param nextToken {@code null} on the last page */
    public record Outcome(
            List<Recomputed> plans,
            List<PassedOver> passedOver,
            @Nullable String nextToken) {}

    public record PassedOver(PlanSummary plan, String reason) {}

    private static final int BYTES_PER_PLAN = 8_000;

    private final Catalog catalog;
    private final RecomputePlan one;
    private final MemoryBudget budget;
    private final Client client;

    public RecomputePlans(Catalog catalog, RecomputePlan one, MemoryBudget budget, Client client) {
        this.catalog = catalog;
        this.one = one;
        this.budget = budget;
        this.client = client;
    }

    @Measured(UseCase.RECOMPUTE_PLANS)
    public Outcome recompute(Caller caller, PlanFilter filter, PageRequest page, NewPrices prices, boolean isDryRun) {
        Page<PlanSummary> found = OwnPages.of(
                caller,
                page,
                wanted -> catalog.plans(
                        caller.readable(), changeable(filter), new Sort(Sort.Key.CREATE_TIME, false), wanted));
        budget.reserve((long) BYTES_PER_PLAN * found.items().size());
        List<Recomputed> done = new ArrayList<>();
        List<PassedOver> passedOver = new ArrayList<>();
        for (PlanSummary plan : found.items()) {
            if (client.hasLeft()) {
                throw new Stopped(Stopped.Reason.CLIENT_LEFT, "The client has left. The plans that were done stay so.");
            }
            try {
                done.add(budget.briefly(() -> one.recompute(
                        caller, new PlanTarget(plan.id(), any -> true), prices, isDryRun, anyVehicles -> {})));
            } catch (Refusal refusal) {
                passedOver.add(new PassedOver(plan, String.valueOf(refusal.getMessage())));
            } catch (Contradiction wrong) {
                passedOver.add(
                        new PassedOver(plan, wrong.findings().listed().get(0).message()));
            }
        }
        return new Outcome(done, passedOver, found.nextToken());
    }

    /** A superseded plan takes no change, so it is looked at only if it is asked for. */
    private static PlanFilter changeable(PlanFilter it) {
        return !it.statuses().isEmpty()
                ? it
                : new PlanFilter(
                        it.tags(),
                        it.name(),
                        it.period(),
                        Set.of(Status.ACTIVE, Status.DRAFT),
                        it.nameWords(),
                        it.fleets(),
                        it.externalId());
    }
}
