package dev.routebook.application.change.account;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.change.day.PlanForecasts;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.ClosedRouteStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.account.Balance;
import dev.routebook.domain.account.PlanAccount;
import dev.routebook.domain.account.RouteAccount;
import dev.routebook.domain.account.Ways;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.learning.Measurements;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Unschedulable;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Has the store keep the account and the measurements of the routes that have closed, the newest plan first. */
@Singleton
public final class ClosedRoutes {
    private static final Caller KEEPER = Caller.unlimited("routebook");
    private static final int BYTES_PER_MEASURED_STOP = 600;

    private static final Duration REST = Duration.ofMinutes(1);

    private final ClosedRouteStore store;
    private final PlanStore plans;
    private final OpenPlans open;
    private final PlanDays days;
    private final PlanForecasts forecasts;
    private final PlanAccounts accounts;
    private final PlanTravel travel;
    private final MemoryBudget budget;
    private final Clock clock;

    /** A plan that has just failed rests, so that it can't use up the time of all that are older. */
    private final Cache<UUID, Boolean> resting =
            Caffeine.newBuilder().expireAfterWrite(REST).executor(Runnable::run).build();

    public ClosedRoutes(
            ClosedRouteStore store,
            PlanStore plans,
            OpenPlans open,
            PlanDays days,
            PlanForecasts forecasts,
            PlanAccounts accounts,
            PlanTravel travel,
            MemoryBudget budget,
            Clock clock) {
        this.store = store;
        this.plans = plans;
        this.open = open;
        this.days = days;
        this.forecasts = forecasts;
        this.accounts = accounts;
        this.travel = travel;
        this.budget = budget;
        this.clock = clock;
    }

    /** For a call that is about to read what is kept. It begins no plan after that time, and leaves failures to the background. */
    public void catchUp(Fleets scope, Duration patience) {
        long began = System.nanoTime();
        catchUp(scope, () -> System.nanoTime() - began > patience.toNanos(), (plan, failure) -> {});
    }

    /** @param onFailure is told of a plan that can't be done now, which doesn't hold up the others */
    public void catchUp(Fleets scope, BooleanSupplier isOver, BiConsumer<UUID, RuntimeException> onFailure) {
        UUID last = null;
        while (!isOver.getAsBoolean()) {
            ClosedRouteStore.Due due =
                    store.nextDue(scope, clock.instant(), last).orElse(null);
            if (due == null) {
                return;
            }
            if (resting.getIfPresent(due.planId()) == null) {
                attempt(due, scope, last, onFailure);
            }
            last = due.planId();
        }
    }

    public long countDue(Fleets scope) {
        return store.countDue(scope, clock.instant());
    }

    private void attempt(
            ClosedRouteStore.Due due, Fleets scope, @Nullable UUID last, BiConsumer<UUID, RuntimeException> onFailure) {
        try {
            // What a report or an edit has crossed is due still, and gets one more try.
            if (!budget.briefly(() -> keep(due))) {
                store.nextDue(scope, clock.instant(), last)
                        .filter(again -> again.planId().equals(due.planId()))
                        .ifPresent(again -> budget.briefly(() -> keep(again)));
            }
        } catch (Refusal deleted) {
            // The plan went, or lost its request, since it was found.
        } catch (StoreUnavailable away) {
            throw away;
        } catch (RuntimeException failure) {
            resting.put(due.planId(), true);
            onFailure.accept(due.planId(), failure);
        }
    }

    @Measured(UseCase.CLOSE_ROUTES)
    boolean keep(ClosedRouteStore.Due due) {
        PlanSummary summary = plans.summary(Fleets.ALL, due.planId()).orElse(null);
        boolean isUseful = summary != null && summary.hasRequest() && summary.status() == Status.ACTIVE;
        return store.keep(
                due,
                isUseful
                        ? found(due, open.newest(KEEPER, due.planId()))
                        : new ClosedRouteStore.Found(summary, Map.of(), null));
    }

    private ClosedRouteStore.Found found(ClosedRouteStore.Due due, OpenPlan plan) {
        PlanFacts facts = days.factsOf(plan);
        Moment now = Moment.present(clock.instant());
        Map<Integer, UUID> ids = plan.routeIds();
        Predicate<Route> isDue = route -> due.versions().containsKey(ids.get(route.vehicleIndex()));
        PlanAccount account = accountOf(plan, facts, now, due.areLast() ? any -> true : isDue);
        Map<Integer, Balance> balances = account == null
                ? Map.of()
                : account.routes().stream().collect(Collectors.toMap(RouteAccount::position, RouteAccount::balance));
        budget.reserve(BYTES_PER_MEASURED_STOP
                * plan.plan().routes().stream()
                        .filter(isDue)
                        .mapToLong(route -> route.visits().size() + 1L)
                        .sum());
        Map<UUID, ClosedRouteStore.Closed> closed = new HashMap<>();
        travel.covering(plan, estimator -> {
            Ways ways = new Ways(Drafts.requestOf(plan), estimator);
            return forecasts.eachRoute(plan, facts, now, isDue.and(Route::isUsed), (day, position) -> {
                Forecast forecast = day.forecastOf(plan.plan().routes().get(position));
                if (forecast.ending() != null) {
                    Instant start = forecast.planned().start();
                    closed.put(
                            plan.routes().get(position).id(),
                            new ClosedRouteStore.Closed(
                                    start,
                                    LocalDate.ofInstant(
                                            start, plan.summary().filing().timeZone()),
                                    balances.get(position),
                                    Measurements.of(forecast, ways)));
                }
                return position;
            });
        });
        boolean isOver = account != null
                && due.areLast()
                && facts.isFollowedAt(now.at())
                && account.routes().stream().allMatch(route -> !route.isUsed() || route.state() == RouteState.ENDED);
        return new ClosedRouteStore.Found(
                plan.summary(), closed, isOver ? requireNonNull(account).rest() : null);
    }

    /** A plan that is beyond accounting for can still be learned from. */
    private @Nullable PlanAccount accountOf(OpenPlan plan, PlanFacts facts, Moment now, Predicate<Route> isWanted) {
        try {
            return plan.summary().revision() > PaperPlans.MOST_REVISIONS
                    ? null
                    : accounts.of(plan, facts, now, isWanted, vehicle -> false).account();
        } catch (Unschedulable beyond) {
            return null;
        }
    }
}
