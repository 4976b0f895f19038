package dev.routebook.application.day;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.FollowedRoutes;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.change.day.RouteNews;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Writes a route's next list of reports, and tells what that does to its day. */
@Singleton
public final class ReportLogChange {
    private final ChangeStore store;
    private final Forecasts forecasts;
    private final FollowedRoutes routes;
    private final SettleOrders settle;
    private final Retries retries;
    private final Ids ids;

    public ReportLogChange(
            ChangeStore store,
            Forecasts forecasts,
            FollowedRoutes routes,
            SettleOrders settle,
            Retries retries,
            Ids ids) {
        this.store = store;
        this.forecasts = forecasts;
        this.routes = routes;
        this.settle = settle;
        this.retries = retries;
        this.ids = ids;
    }

    /** Unless it makes a revision, the answer is worked out before the commit, so that nothing can refuse it afterwards. */
    ReportedRoute make(Caller caller, UUID routeId, Function<FollowedRoute, List<StoredReport>> change) {
        return retries.untilCommitted(() -> {
            FollowedRoute seen = forecasts.follow(caller, routeId);
            caller.requireWriterOf(seen.reported().fleet());
            List<StoredReport> reports = change.apply(seen);
            Moment now = Moment.present(ids.now());
            if (reports.equals(seen.log().reports())) {
                return Optional.of(answer(caller, seen, now));
            }
            boolean wasFollowed = seen.reported().isFollowedAt(now.at());
            ReportLog log = new ReportLog(
                    seen.log().version(),
                    reports,
                    wasFollowed ? seen.log().baselineRevision() : null,
                    toldOf(caller, seen, now));
            FollowedRoute next = routes.knowingItsStops(caller, seen.with(log));
            return switch (settle.ifNeeded(caller, seen, next, now)) {
                case NOT_NEEDED ->
                    Optional.of(answer(caller, next, now)).filter(answer -> commit(seen, next, answer, wasFollowed));
                case STORED ->
                    Optional.of(answer(caller, forecasts.follow(caller, routeId), Moment.present(ids.now())));
                case CROSSED -> Optional.empty();
            };
        });
    }

    private ReportedRoute answer(Caller caller, FollowedRoute route, Moment now) {
        return new ReportedRoute(
                forecasts.progress(caller, route, now),
                route.log().reports(),
                route.reported().source(),
                now.at(),
                route.planId());
    }

    /** What an earlier release's reports came to is no news. */
    private Told toldOf(Caller caller, FollowedRoute seen, Moment now) {
        return requireNonNullElseGet(
                seen.log().told(),
                () -> new RouteNews(seen, forecasts.progress(caller, seen, now), null, Map.of(), now.at()).told());
    }

    private boolean commit(FollowedRoute seen, FollowedRoute next, ReportedRoute answer, boolean wasFollowed) {
        Fleet fleet = seen.reported().fleet();
        RouteNews news =
                new RouteNews(next, answer.progress(), next.log().told(), forecasts.watchedSlots(next), answer.at());
        List<Event> events = new ArrayList<>(List.of(Event.routeReported(
                next.id(),
                next.planId(),
                fleet,
                answer.progress().progress(),
                next.log().changedSince(seen.log()))));
        events.addAll(news.events());
        return store.commit(
                new Change.Reports(
                        requireNonNullElse(next.planId(), next.id()),
                        fleet,
                        seen.log(),
                        next.log(),
                        news.outlook(true, null),
                        wasFollowed),
                events);
    }
}
