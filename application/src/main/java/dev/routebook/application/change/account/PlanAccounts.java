package dev.routebook.application.change.account;

import dev.routebook.application.call.HeapAllowance;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.change.day.PlanForecasts;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.learning.DayAccount;
import dev.routebook.domain.account.Accountant;
import dev.routebook.domain.account.PlanAccount;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Share;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Accounts for a plan's day. Only one route's forecast is in memory at a time. */
@Singleton
public final class PlanAccounts {
    private static final int BYTES_PER_ROUTE = 4_000;
    private static final int BYTES_PER_LISTED_STOP = 1_000;

    private final PaperPlans papers;
    private final PlanForecasts forecasts;
    private final PlanTravel travel;
    private final MemoryBudget budget;

    public PlanAccounts(PaperPlans papers, PlanForecasts forecasts, PlanTravel travel, MemoryBudget budget) {
        this.papers = papers;
        this.forecasts = forecasts;
        this.travel = travel;
        this.budget = budget;
    }

    /**
     * @param isWanted unless it takes every route, the plan's own costs mean nothing
     * @param withStops takes a vehicle's index
     * @throws Refusal if the plan has no request
     */
    public DayAccount of(
            OpenPlan plan, PlanFacts facts, Moment moment, Predicate<Route> isWanted, IntPredicate withStops) {
        Request request = Drafts.requestOf(plan);
        PaperPlans.Kept history = papers.of(plan, request);
        List<Route> routes = plan.plan().routes();
        // A vehicle that is unused by now may have had orders.
        Predicate<Route> counts =
                isWanted.and(route -> route.isUsed() || plan.summary().revision() > 1);
        budget.reserve(routes.stream()
                .filter(counts)
                .mapToLong(route -> BYTES_PER_ROUTE
                        + (withStops.test(route.vehicleIndex())
                                ? (long) BYTES_PER_LISTED_STOP * route.visits().size()
                                : 0))
                .sum());
        HeapAllowance heap = new HeapAllowance(budget);
        PlanAccount account = travel.covering(plan, estimator -> {
            Accountant accountant = new Accountant(history.paper(), plan.plan(), request, estimator);
            return accountant.total(forecasts.eachRoute(plan, facts, moment, counts, (day, position) -> {
                Route route = routes.get(position);
                try (Share one = new Share(heap)) {
                    return accountant.of(position, day.forecastOf(route), withStops.test(route.vehicleIndex()), one);
                }
            }));
        });
        return new DayAccount(
                plan.summary().revision(),
                account,
                plan.routes().stream().map(OpenPlan.Entry::id).toList(),
                history.authors());
    }
}
