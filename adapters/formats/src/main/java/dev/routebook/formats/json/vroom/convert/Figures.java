package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.cost.Tariff;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.formats.json.vroom.VroomInput.Prices;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Sums;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** VROOM rounds its totals. One that is off by more than that is stated as it came, for the check to report. */
final class Figures {
    /** A router measures a route a little differently than the table that it was priced by. */
    private static final double DISTANCE_SLACK = 0.01;

    private Figures() {}

    /** @param steps how many figures were rounded on the way */
    static StatedMetrics stated(StatedMetrics computed, Sums sums, long steps) {
        Double meters = sums.meters();
        boolean metersAgree =
                meters == null || Math.abs(meters - requireNonNullElse(computed.travelDistanceMeters(), 0.0)) <= steps;
        return new StatedMetrics(
                computed.performedShipmentCount(),
                stated(computed.travelDuration(), sums.travel(), steps),
                stated(computed.waitDuration(), sums.waiting(), steps),
                computed.delayDuration(),
                computed.breakDuration(),
                computed.visitDuration(),
                computed.totalDuration(),
                metersAgree ? computed.travelDistanceMeters() : meters,
                computed.maxLoads(),
                Extras.NONE);
    }

    /** With the totals that the summary states. VROOM charges nothing for what it leaves unassigned. */
    static Plan totalled(Plan untotalled, VroomOutput output, @Nullable Request request) {
        double cost =
                untotalled.routes().stream().mapToDouble(Route::routeTotalCost).sum();
        Plan plan = new Recompute(request)
                .statedTotals(
                        untotalled.withMetrics(StatedTotals.NONE.withCosts(Costs.NONE, request == null ? cost : 0)));
        long steps = output.steps().count();
        return plan.withMetrics(
                requireNonNull(plan.metrics()).withAggregated(sums -> stated(sums, output.summary(), steps)));
    }

    /** @param route with VROOM's cost as its total */
    static Route priced(Route route, Tariff tariff, Prices prices) {
        Metrics metrics = Metrics.of(route);
        Costs costs = tariff.price(route, metrics);
        double perStep = (prices.perHour() + prices.perTaskHour()) / 3600 + prices.perKilometer() / 1000;
        double slack = 2
                + perStep * route.transitions().size()
                + DISTANCE_SLACK * prices.perKilometer() * metrics.travelDistanceMeters() / 1000;
        double unexplained = route.routeTotalCost() - costs.total();
        if (Math.abs(unexplained) <= slack) {
            return route.withCosts(costs, costs.total());
        }
        Map<String, Double> withRest = new LinkedHashMap<>(costs.byKey());
        withRest.put("unexplained", unexplained);
        return route.withCosts(new Costs(withRest), route.routeTotalCost());
    }

    private static @Nullable Duration stated(@Nullable Duration computed, @Nullable Long seconds, long steps) {
        return seconds == null || Math.abs(seconds - Spans.orZero(computed).toSeconds()) <= steps
                ? computed
                : Duration.ofSeconds(seconds);
    }
}
