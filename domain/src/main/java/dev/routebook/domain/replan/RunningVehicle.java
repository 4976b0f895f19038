package dev.routebook.domain.replan;

import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Whereabouts;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A vehicle under way, as the solver is to see it: at its last stop, about to leave.
 *
 * @param lag how much later than its forecast that makes it, which has it on the road already
 */
record RunningVehicle(Forecast forecast, Instant leaves, Duration lag) {

    static RunningVehicle of(Forecast forecast, Instant now) {
        Instant leaves = Spans.max(
                now, Spans.max(forecast.elapsed().free(), forecast.outlook().now()));
        int next = forecast.served().size();
        Transition leg = forecast.route().transitions().get(next);
        Whereabouts whereabouts = forecast.whereabouts();
        Instant arrives = leaves.plus(leg.travel())
                .plus(leg.delay())
                .minusSeconds(whereabouts == null ? 0 : whereabouts.driven().seconds());
        return new RunningVehicle(
                forecast,
                leaves,
                Spans.max(Duration.ZERO, Spans.between(forecast.route().transitionEnd(next), arrives)));
    }

    Optional<Stop> lastStop() {
        return forecast.lastPlace();
    }

    /** When the solver would have the event after that transition, if it changed nothing. Waits on the way take up the lag. */
    Instant reaches(int transition) {
        Duration waits = forecast
                .route()
                .transitions()
                .subList(forecast.served().size() + 1, transition + 1)
                .stream()
                .map(Transition::waitTime)
                .reduce(Duration.ZERO, Duration::plus);
        return forecast.route().transitionEnd(transition).plus(Spans.max(Duration.ZERO, lag.minus(waits)));
    }

    Instant ends() {
        return reaches(forecast.route().visits().size());
    }

    List<Transition> driven() {
        return forecast.route().transitions().subList(0, forecast.served().size());
    }

    /** How much of that type it carries and will deliver to no one: what it has collected, or failed to deliver. */
    long stuckWith(String type, Request request) {
        Route route = forecast.route();
        Set<Integer> aboard = new HashSet<>(forecast.aboard());
        aboard.removeAll(route.stopMarks().withoutGoods());
        if (route.statesLoads()) {
            long carried = route.transitions()
                    .get(forecast.served().size())
                    .vehicleLoads()
                    .amount(type);
            return Math.max(
                    0,
                    carried
                            + demands(
                                    forecast.open().stream().filter(it -> aboard.contains(it.shipmentIndex())),
                                    type,
                                    request));
        }
        Stream<Visit> preloaded = forecast.planned().visits().stream()
                .filter(visit -> request.shipmentOf(visit).pickups().isEmpty());
        Stream<Visit> moved = route.visits().stream()
                .filter(visit -> forecast.stateOf(VisitKey.of(visit)) == StopState.OPEN
                        ? aboard.contains(visit.shipmentIndex())
                        : forecast.stateOf(VisitKey.of(visit)) != StopState.FAILED);
        long collected = forecast.served().stream()
                .filter(visit -> forecast.stateOf(VisitKey.of(visit)) != StopState.FAILED)
                .mapToLong(visit -> request.requestOf(visit).collects().amount(type))
                .sum();
        return Math.max(0, collected + demands(moved, type, request) - demands(preloaded, type, request));
    }

    private static long demands(Stream<Visit> visits, String type, Request request) {
        return visits.mapToLong(visit -> {
                    long amount = request.shipmentOf(visit).loadDemands().amount(type)
                            + request.requestOf(visit).loadDemands().amount(type);
                    return visit.isPickup() ? amount : -amount;
                })
                .sum();
    }
}
