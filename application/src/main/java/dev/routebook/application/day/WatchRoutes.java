package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.change.day.RouteNews;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.ReportStore;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;

/** Looks again at routes whose day may have changed with no report of their own, above all by silence. */
@Singleton
public final class WatchRoutes {
    private static final int AT_ONCE = 50;
    private static final Caller WATCH = Caller.unlimited("routebook");

    private final ChangeStore store;
    private final ReportStore reports;
    private final Forecasts forecasts;
    private final Clock clock;
    private final MemoryBudget budget;

    public WatchRoutes(ChangeStore store, ReportStore reports, Forecasts forecasts, Clock clock, MemoryBudget budget) {
        this.store = store;
        this.reports = reports;
        this.forecasts = forecasts;
        this.clock = clock;
        this.budget = budget;
    }

    /** @param onFailure is told of a route that can't be looked at now, which doesn't hold up the others */
    public void look(BiConsumer<UUID, RuntimeException> onFailure) {
        Instant began = clock.instant();
        for (List<UUID> due = reports.claimDue(began, AT_ONCE);
                !due.isEmpty();
                due = reports.claimDue(began, AT_ONCE)) {
            for (UUID routeId : due) {
                try {
                    // A look that an earlier one has crossed starts again from what that left.
                    if (!budget.briefly(() -> lookAt(routeId))) {
                        budget.briefly(() -> lookAt(routeId));
                    }
                } catch (Refusal deleted) {
                    // Its route went since it was claimed.
                } catch (RuntimeException failure) {
                    onFailure.accept(routeId, failure);
                }
            }
        }
    }

    @Measured(UseCase.WATCH)
    boolean lookAt(UUID routeId) {
        Moment now = Moment.present(clock.instant());
        FollowedRoute route = forecasts.follow(WATCH, routeId);
        RouteNews news = new RouteNews(
                route,
                forecasts.progress(WATCH, route, now),
                route.log().told(),
                forecasts.watchedSlots(route),
                now.at());
        Outlook outlook =
                news.outlook(false, later -> budget.briefly(() -> forecasts.forecast(route, Moment.present(later))));
        return store.commit(new Change.Look(route.reported().fleet(), outlook), news.events());
    }
}
