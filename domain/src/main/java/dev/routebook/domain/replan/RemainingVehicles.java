package dev.routebook.domain.replan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.solver.Horizon;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's vehicles, each from where and when it now starts. */
final class RemainingVehicles {

    private final Request request;
    private final Day day;
    private final Map<Integer, RunningVehicle> running;
    private final Horizon horizon;
    private final Instant now;
    private final Set<String> warnings;
    private final Set<String> sources;

    /** By each matrix's tag, the one that it goes by from now on. */
    private final Map<String, String> matrixTags = new HashMap<>();

    RemainingVehicles(
            Request request,
            Day day,
            Map<Integer, RunningVehicle> running,
            Horizon horizon,
            Instant now,
            Set<String> warnings) {
        this.request = request;
        this.day = day;
        this.running = running;
        this.horizon = horizon;
        this.now = now;
        this.warnings = warnings;
        this.sources = Set.copyOf(request.travel().sourceTags());
        // A start may have only one source tag, so a matrix that goes by the depot's needs a tag of its own.
        request.travel().matrices().stream()
                .map(StatedTravel.Matrix::vehicleStartTag)
                .forEach(tag -> matrixTags.put(
                        tag, sources.contains(tag) && !running.isEmpty() ? "vehicles from " + tag : tag));
    }

    List<Vehicle> all() {
        return IntStream.range(0, request.vehicles().size())
                .mapToObj(index -> {
                    RunningVehicle van = running.get(index);
                    return van == null || request.vehicles().get(index).ignore() ? waiting(index) : running(index, van);
                })
                .toList();
    }

    @Nullable
    Integer maxActive(List<Vehicle> vehicles) {
        Integer stated = request.maxActiveVehicles();
        long ended = IntStream.range(0, vehicles.size()).filter(day::hasEnded).count();
        long bound = vehicles.stream().filter(Vehicle::usedIfRouteIsEmpty).count();
        return stated == null ? null : (int) Math.max(Math.max(1, bound), stated - ended);
    }

    StatedTravel travel() {
        StatedTravel stated = request.travel();
        return new StatedTravel(
                stated.sourceTags(),
                stated.destinationTags(),
                stated.matrices().stream()
                        .map(matrix -> new StatedTravel.Matrix(
                                requireNonNull(matrixTags.get(matrix.vehicleStartTag())), matrix.rows()))
                        .toList(),
                stated.geodesicMetersPerSecond());
    }

    private Vehicle waiting(int index) {
        Vehicle vehicle = request.vehicles().get(index);
        boolean isOut = vehicle.ignore() || day.hasEnded(index);
        Forecast forecast = day.of(index);
        Instant ready = forecast == null || isOut
                ? now
                : Spans.max(now, forecast.outlook().now());
        List<TimeWindow> starts = horizon.between(vehicle.start().timeWindows(), ready, horizon.end());
        starts = starts.isEmpty() ? List.of(Horizon.hard(horizon.clamp(ready), horizon.end())) : starts;
        Instant leaves = requireNonNull(starts.get(0).startTime());
        Vehicle.Terminal start = vehicle.start();
        return new Vehicle(
                vehicle.label(),
                vehicle.displayName(),
                vehicle.type(),
                new Vehicle.Terminal(start.site(), withMatrixTag(start.tags(), vehicle), starts),
                end(index, isOut ? horizon.start() : leaves, false),
                vehicle.unloadingPolicy(),
                vehicle.loadLimits(),
                vehicle.rates(),
                vehicle.routeDurationLimit(),
                vehicle.travelDurationLimit(),
                vehicle.routeDistanceLimit(),
                vehicle.maxTasks(),
                vehicle.extraVisitDurationForVisitType(),
                isOut
                        ? BreakRule.NONE
                        : breaks(
                                vehicle.breakRule(),
                                0,
                                rest -> rest.isOnDuty() ? leaves : horizon.start(),
                                most -> most),
                vehicle.profile(),
                vehicle.travelDurationMultiple(),
                vehicle.usedIfRouteIsEmpty() && !isOut,
                isOut);
    }

    private Vehicle running(int index, RunningVehicle van) {
        Vehicle vehicle = request.vehicles().get(index);
        RemainingLimits left = new RemainingLimits(van, request, warnings);
        Vehicle.Rates rates = vehicle.rates();
        BreakRule breaks = breaks(
                vehicle.breakRule(), van.forecast().elapsed().breaks().size(), rest -> van.leaves(), left::duringBreak);
        if (!breaks.frequencyConstraints().isEmpty()) {
            warnings.add("The time that " + request.nameOfVehicle(index) + " may go without a break counts from now.");
        }
        return new Vehicle(
                vehicle.label(),
                vehicle.displayName(),
                vehicle.type(),
                start(vehicle, van),
                end(index, van.ends(), true),
                vehicle.unloadingPolicy(),
                left.loads(),
                new Vehicle.Rates(
                        0,
                        rates.costPerHour(),
                        rates.costPerTraveledHour(),
                        rates.costPerKilometer(),
                        rates.costPerTaskHour()),
                left.routeDuration(),
                left.travelDuration(),
                left.distance(),
                left.tasks(),
                vehicle.extraVisitDurationForVisitType(),
                breaks,
                vehicle.profile(),
                vehicle.travelDurationMultiple(),
                true,
                false);
    }

    private Vehicle.Terminal start(Vehicle vehicle, RunningVehicle van) {
        Instant leaves = horizon.clamp(van.leaves());
        Optional<VisitRequest> stop = van.lastStop().map(last -> last.askedBy(request));
        Site site = stop.map(VisitRequest::departure).orElse(vehicle.start().site());
        Set<String> tags = new LinkedHashSet<>(
                stop.map(VisitRequest::tags).orElse(vehicle.start().tags()));
        tags.removeIf(tag -> tag.equals(matrixTags.get(tag)));
        return new Vehicle.Terminal(site, withMatrixTag(tags, vehicle), List.of(Horizon.hard(leaves, leaves)));
    }

    private Set<String> withMatrixTag(Set<String> tags, Vehicle vehicle) {
        Set<String> all = new LinkedHashSet<>(tags);
        vehicle.start().tags().stream()
                .filter(matrixTags::containsKey)
                .map(matrixTags::get)
                .forEach(all::add);
        Optional.ofNullable(request.costMatrices().of(vehicle)).ifPresent(matrix -> all.add(matrix.vehicleStartTag()));
        return all;
    }

    private Vehicle.Terminal end(int index, Instant soonest, boolean isRunning) {
        Vehicle.Terminal end = request.vehicles().get(index).end();
        Instant deadline = request.hardWindows(end.timeWindows()).last().end();
        List<TimeWindow> windows = horizon.tidy(end.timeWindows());
        if (soonest.isAfter(deadline)) {
            windows = horizon.softened(end.timeWindows(), horizon.start(), deadline);
            warnings.add(
                    isRunning
                            ? "The shift of " + request.nameOfVehicle(index)
                                    + " will run over, and its end is now soft."
                            : "Vehicles that haven't left by the end of their shift have a soft end.");
        }
        return new Vehicle.Terminal(end.site(), end.tags(), windows);
    }

    /**
     * A break that is overdue is taken at once.
     *
     * @param notBefore when the driver could begin one
     */
    private BreakRule breaks(
            BreakRule rule,
            int taken,
            Function<BreakRule.BreakRequest, Instant> notBefore,
            UnaryOperator<Loads> maxLoad) {
        List<BreakRule.BreakRequest> left = new ArrayList<>();
        Instant free = horizon.start();
        for (BreakRule.BreakRequest asked :
                rule.breakRequests().stream().skip(taken).toList()) {
            Instant from = notBefore.apply(asked);
            List<HardWindows.Window> open = windowsOf(asked, from, Spans.max(free, from));
            Instant earliest = horizon.clamp(open.get(0).start());
            free = Spans.max(free, earliest);
            left.add(new BreakRule.BreakRequest(
                    earliest,
                    Spans.max(free, horizon.clamp(open.get(0).end())),
                    asked.minDuration(),
                    open.subList(1, open.size()),
                    maxLoad.apply(asked.maxLoad()),
                    asked.isOnDuty()));
            free = free.plus(asked.minDuration());
        }
        // A frequency constraint can only be met by the breaks that are asked for.
        return left.isEmpty() && taken > 0 ? BreakRule.NONE : new BreakRule(left, rule.frequencyConstraints());
    }

    /** What is left of those that are still open once the driver is free, its own first. If none is, its own. */
    private List<HardWindows.Window> windowsOf(BreakRule.BreakRequest asked, Instant from, Instant free) {
        HardWindows.Window own = new HardWindows.Window(
                requireNonNullElse(asked.earliestStartTime(), horizon.start()),
                requireNonNullElse(asked.latestStartTime(), horizon.end()));
        List<HardWindows.Window> open = Stream.concat(Stream.of(own), asked.otherWindows().stream())
                .filter(window -> !window.end().isBefore(free))
                .toList();
        return (open.isEmpty() ? List.of(own) : open)
                .stream()
                        .map(window -> new HardWindows.Window(Spans.max(from, window.start()), window.end()))
                        .toList();
    }
}
