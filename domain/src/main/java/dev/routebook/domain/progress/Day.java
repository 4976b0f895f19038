package dev.routebook.domain.progress;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.timing.Elapsed;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of a plan's day: the forecast of each route that has reports. */
public final class Day {

    public static final Day NOT_BEGUN = new Day(Map.of(), null);

    private final Map<Integer, Forecast> forecasts;
    private final @Nullable Instant now;

    private Day(Map<Integer, Forecast> forecasts, @Nullable Instant now) {
        this.forecasts = forecasts;
        this.now = now;
    }

    /** @param reports those that stand, by vehicle */
    public static Day of(Plan plan, Forecaster forecaster, Map<Integer, List<DriverReport>> reports, Instant at) {
        Map<Integer, Forecast> forecasts = new TreeMap<>();
        for (Route route : plan.routes()) {
            List<DriverReport> its = reports.getOrDefault(route.vehicleIndex(), List.of());
            if (!its.isEmpty() && route.isUsed()) {
                forecasts.put(route.vehicleIndex(), forecaster.forecast(route, its, at));
            }
        }
        return forecasts.isEmpty()
                ? NOT_BEGUN
                : new Day(forecasts, at.plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS));
    }

    public boolean hasBegun() {
        return now != null;
    }

    public Collection<Forecast> forecasts() {
        return forecasts.values();
    }

    public @Nullable Forecast of(int vehicleIndex) {
        return forecasts.get(vehicleIndex);
    }

    public boolean hasEnded(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast != null && forecast.state() == RouteState.ENDED;
    }

    public List<Visit> servedBy(int vehicleIndex) {
        Forecast forecast = of(vehicleIndex);
        return forecast == null ? List.of() : forecast.served();
    }

    /** The plan with its forecasts in place of their routes. */
    public Plan forecast(Plan plan) {
        return forecasts.isEmpty()
                ? plan
                : plan.withRoutes(plan.routes().stream()
                        .map(route -> Optional.ofNullable(of(route.vehicleIndex()))
                                .map(Forecast::route)
                                .orElse(route))
                        .toList());
    }

    /**
     * What holds a vehicle's times down. One that should have left, but has reported nothing, is taken to keep to its
     * plan, and nothing does.
     *
     * @param plannedStart {@code null} for an unused one
     */
    public @Nullable Elapsed elapsedFor(int vehicleIndex, @Nullable Instant plannedStart) {
        Forecast forecast = of(vehicleIndex);
        if (forecast != null) {
            return forecast.outlook();
        }
        return now == null || (plannedStart != null && plannedStart.isBefore(now)) ? null : Elapsed.nothingUntil(now);
    }
}
