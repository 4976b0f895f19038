package dev.routebook.domain.solver;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request's vehicles in Google's terms. A soft limit has a price, and lies below its hard one. */
record GoogleVehicles(Request request, Horizon horizon) {
    private static final Duration WIDEST_QUADRATIC_RANGE = Duration.ofDays(1);

    Vehicle of(Vehicle vehicle) {
        Map<String, LoadLimit> loads = new LinkedHashMap<>(vehicle.loadLimits());
        loads.replaceAll((type, limit) -> of(limit));
        Map<String, Duration> extraTimes = new LinkedHashMap<>(vehicle.extraVisitDurationForVisitType());
        extraTimes.replaceAll((type, time) -> horizon.capped(time));
        Vehicle.Rates rates = vehicle.rates();
        TravelMode mode = vehicle.profile().mode() == TravelMode.WALKING ? TravelMode.WALKING : TravelMode.DRIVING;
        return new Vehicle(
                vehicle.label(),
                vehicle.displayName(),
                "",
                of(vehicle.start()),
                of(vehicle.end()),
                vehicle.unloadingPolicy(),
                loads,
                new Vehicle.Rates(
                        rates.fixedCost(),
                        rates.costPerHour(),
                        rates.costPerTraveledHour(),
                        rates.costPerKilometer(),
                        0),
                of(vehicle.routeDurationLimit(), shortestDay(vehicle)),
                of(vehicle.travelDurationLimit(), Duration.ZERO),
                of(vehicle.routeDistanceLimit()),
                null,
                extraTimes,
                GoogleBreaks.of(vehicle, request, horizon),
                new RoadProfile(mode, "", vehicle.profile().avoided()),
                vehicle.travelDurationMultiple(),
                vehicle.usedIfRouteIsEmpty() && !vehicle.ignore(),
                vehicle.ignore());
    }

    private Vehicle.Terminal of(Vehicle.Terminal terminal) {
        return new Vehicle.Terminal(
                request.travel().matrices().isEmpty() ? terminal.site() : Site.NOWHERE,
                terminal.tags(),
                horizon.tidy(terminal.timeWindows()));
    }

    /** From its latest start to its earliest end. */
    private Duration shortestDay(Vehicle vehicle) {
        return Spans.between(
                request.hardWindows(vehicle.start().timeWindows()).last().end(),
                request.hardWindows(vehicle.end().timeWindows())
                        .windows()
                        .get(0)
                        .start());
    }

    private DurationLimit of(DurationLimit limit, Duration least) {
        Duration max = limit.maxDuration() == null ? null : horizon.capped(Spans.max(limit.maxDuration(), least));
        Duration soft = below(limit.softMaxDuration(), max);
        Duration quadratic = below(limit.quadraticSoftMaxDuration(), max);
        if (quadratic != null && max != null && max.minus(quadratic).compareTo(WIDEST_QUADRATIC_RANGE) > 0) {
            quadratic = null;
        }
        return new DurationLimit(
                max,
                soft,
                soft == null ? 0 : limit.costPerHourAfterSoftMax(),
                quadratic,
                quadratic == null ? 0 : limit.costPerSquareHourAfterQuadraticSoftMax());
    }

    private @Nullable Duration below(@Nullable Duration soft, @Nullable Duration max) {
        Duration whole = horizon.cappedIfStated(soft);
        return whole == null || (max != null && whole.compareTo(max) >= 0) ? null : whole;
    }

    private static DistanceLimit of(DistanceLimit limit) {
        Long soft = limit.softMaxMeters();
        return soft == null || (limit.maxMeters() != null && soft >= limit.maxMeters())
                ? new DistanceLimit(limit.maxMeters(), null, 0, 0)
                : limit;
    }

    /** To Google a soft maximum of 0 is none, so one unit is the least that can be free. */
    private static LoadLimit of(LoadLimit limit) {
        long max = requireNonNullElse(limit.maxLoad(), Long.MAX_VALUE);
        long soft = Math.max(1, limit.softMaxLoad());
        boolean isPriced = limit.costPerUnitAboveSoftMax() > 0 && soft <= max;
        return new LoadLimit(
                limit.maxLoad(),
                isPriced ? soft : 0,
                isPriced ? limit.costPerUnitAboveSoftMax() : 0,
                upTo(max, limit.startLoadInterval()),
                upTo(max, limit.endLoadInterval()),
                limit.costPerKilometer(),
                limit.costPerTraveledHour());
    }

    private static LoadLimit.@Nullable Interval upTo(long max, LoadLimit.@Nullable Interval interval) {
        return interval == null
                ? null
                : new LoadLimit.Interval(
                        Math.min(max, interval.min()),
                        interval.max() == null ? null : Long.valueOf(Math.min(max, interval.max())));
    }
}
