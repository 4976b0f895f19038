package dev.routebook.domain.cost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Tolerance;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds a plan up: its routes' metrics and costs, and the two costs that are the plan's own. */
public final class Totalling {
    private Totalling() {}

    /** @param routes those of the plan's routes, in order; each route is unused or timed */
    public static Totals of(Plan plan, List<RouteTotals> routes, @Nullable Request request) {
        List<Metrics> used = new ArrayList<>();
        List<@Nullable Cost> costs = new ArrayList<>();
        Instant earliest = null;
        Instant latest = null;
        for (int i = 0; i < routes.size(); i++) {
            Route route = plan.routes().get(i);
            if (route.isUsed()) {
                used.add(routes.get(i).metrics());
                costs.add(routes.get(i).cost());
                earliest = earliest == null ? route.start() : Spans.min(earliest, route.start());
                latest = latest == null ? route.end() : Spans.max(latest, route.end());
            }
        }
        StatedTotals stated = requireNonNullElse(plan.metrics(), StatedTotals.NONE);
        Unserved unserved = request == null ? null : new Unserved(plan, request);
        boolean isPriced = Costing.hasPrices(request);
        OwnCosts own = isPriced
                ? OwnCosts.priced(plan, requireNonNull(request), requireNonNull(unserved))
                : OwnCosts.statedBy(plan);
        PlanCost cost = PlanCost.sum(costs, own);
        // A total of no more than the plan's own costs was added up without its routes.
        if (!isPriced
                && cost.total() == null
                && isMore(stated.totalCost(), cost.parts().total())) {
            cost = new PlanCost(stated.costs(), stated.totalCost());
        }
        return new Totals(
                Metrics.sum(used),
                used.size(),
                unserved == null ? stated.skippedMandatoryShipmentCount() : unserved.skippedMandatoryCount(),
                earliest,
                latest,
                cost.parts(),
                cost.total(),
                (int) costs.stream().filter(Objects::isNull).count(),
                own == null);
    }

    /** What the request's prices make of a change. Only routes that aren't the very same in both are priced. */
    @SuppressWarnings("ReferenceEquality")
    public static double costChange(Plan before, Request was, Plan after, Request request) {
        Costing costing = new Costing(request);
        Costing earlier = was == request ? costing : new Costing(was);
        double change = ownCost(after, request) - ownCost(before, was);
        for (int i = 0; i < after.routes().size(); i++) {
            Route now = after.routes().get(i);
            Route then = i < before.routes().size() ? before.routes().get(i) : now.unused();
            change += then == now ? 0 : costing.priceOf(now) - earlier.priceOf(then);
        }
        return change;
    }

    private static double ownCost(Plan plan, Request request) {
        return OwnCosts.priced(plan, request, new Unserved(plan, request)).total();
    }

    private static boolean isMore(double cost, double other) {
        return cost > other && !Tolerance.sameCost(cost, other);
    }
}
