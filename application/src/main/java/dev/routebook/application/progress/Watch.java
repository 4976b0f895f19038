package dev.routebook.application.progress;

import dev.routebook.application.Budget;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.progress.Progress;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;

/** Looks again at routes whose forecast may have changed with no report: by an edit, or by silence. */
public final class Watch {

    private static final int AT_ONCE = 50;

    private final ReportStore store;
    private final Following following;
    private final Clock clock;
    private final Budget budget;
    private final Telemetry telemetry;

    public Watch(ReportStore store, Following following, Clock clock, Budget budget, Telemetry telemetry) {
        this.store = store;
        this.following = following;
        this.clock = clock;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /** @param onFailure is told of a route that can't be looked at now, which doesn't hold up the others */
    public void look(BiConsumer<UUID, RuntimeException> onFailure) {
        Instant began = clock.instant();
        for (List<UUID> due = store.claimDue(began, AT_ONCE); !due.isEmpty(); due = store.claimDue(began, AT_ONCE)) {
            for (UUID routeId : due) {
                try {
                    telemetry.time(Telemetry.UseCase.WATCH, () -> budget.briefly(() -> lookAt(routeId)));
                } catch (Refusal deleted) {
                    // Its route went since it was claimed.
                } catch (RuntimeException failure) {
                    onFailure.accept(routeId, failure);
                }
            }
        }
    }

    private boolean lookAt(UUID routeId) {
        Instant now = clock.instant();
        ReportStore.Reported reported = following.reported(routeId);
        FollowedRoute route = following.open(routeId, reported);
        Forecast forecast = following.forecast(route, route.log().standing(), now);
        return store.note(
                route.risks(Progress.of(forecast, route.route()), reported.status(), now),
                route.revision(),
                route.log().version());
    }
}
