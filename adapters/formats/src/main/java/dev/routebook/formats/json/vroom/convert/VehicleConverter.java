package dev.routebook.formats.json.vroom.convert;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.formats.json.vroom.VroomInput.Rest;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.Window;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes Google's vehicles. */
record VehicleConverter(MatrixTags tags, Timescale timescale, VroomOutput output) {
    /** Withdrawn from the start, it is the one vehicle that may carry what no real one has the skills for. */
    static Vehicle nobody(Vehicle like) {
        return new Vehicle(
                "No vehicle has these skills",
                "",
                "",
                like.start(),
                like.end(),
                Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED,
                Map.of(),
                Vehicle.Rates.FREE,
                DurationLimit.NONE,
                DurationLimit.NONE,
                DistanceLimit.NONE,
                null,
                Map.of(),
                BreakRule.NONE,
                like.profile(),
                1,
                false,
                true);
    }

    /** When each break of that route begins, by its id. */
    static Map<String, Long> breaksTaken(VroomOutput output, int tour) {
        Map<String, Long> taken = new HashMap<>();
        if (tour != Lineage.NOT_LISTED) {
            output.tours().get(tour).steps().stream()
                    .filter(step -> step.type() == VroomOutput.Type.BREAK)
                    .forEach(step -> taken.put(step.id(), step.begins()));
        }
        return taken;
    }

    /** VROOM keeps two digits of this. */
    static double multipleOf(Van van) {
        return Math.max(1, Math.round(100 / van.speedFactor())) / 100.0;
    }

    Vehicle convert(Van van, Lineage.Shift lineage, Map<String, Duration> extraTimes) {
        List<TimeWindow> shift =
                Stream.ofNullable(van.shift()).map(timescale::window).toList();
        Map<String, LoadLimit> limits = new LinkedHashMap<>();
        van.capacity().toMap().forEach((type, most) -> limits.put(type, LoadLimit.upTo(most)));
        Long travel = van.maxTravelSeconds();
        return new Vehicle(
                van.label(),
                "",
                van.type(),
                new Vehicle.Terminal(Site.at(van.start().position()), tags.ofStart(van), shift),
                new Vehicle.Terminal(Site.at(van.end().position()), tags.of(van.end()), shift),
                Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED,
                limits,
                // A matrix of costs takes the place of the prices for time and distance.
                tags.hasCosts(van)
                        ? new Vehicle.Rates(
                                van.prices().fixed(), 0, 0, 0, van.prices().perTaskHour())
                        : new Vehicle.Rates(
                                van.prices().fixed(),
                                0,
                                van.prices().perHour(),
                                van.prices().perKilometer(),
                                van.prices().perTaskHour()),
                DurationLimit.NONE,
                new DurationLimit(travel == null ? null : Duration.ofSeconds(travel), null, 0, null, 0),
                new DistanceLimit(van.maxMeters(), null, 0, 0),
                van.maxTasks(),
                extraTimes,
                breaks(van, lineage),
                RoadProfile.named(van.profile()),
                multipleOf(van),
                false,
                van.isWithdrawn());
    }

    /** They come in the order that VROOM chose, each with the window that it chose as its own, and any others beside it. */
    private BreakRule breaks(Van van, Lineage.Shift lineage) {
        Map<String, Long> taken = breaksTaken(output, lineage.tour());
        return new BreakRule(
                lineage.breaks().stream()
                        .map(van.breaks()::get)
                        .map(rest -> request(rest, taken.getOrDefault(rest.id(), 0L)))
                        .toList(),
                List.of());
    }

    private BreakRule.BreakRequest request(Rest rest, long start) {
        Window chosen = rest.windows().stream()
                .min(Comparator.comparingLong(one -> one.distanceTo(start)))
                .orElse(timescale.span());
        List<HardWindows.Window> others = rest.windows().stream()
                .filter(other -> !other.equals(chosen))
                .map(timescale::window)
                .map(other ->
                        new HardWindows.Window(requireNonNull(other.startTime()), requireNonNull(other.endTime())))
                .toList();
        TimeWindow window = timescale.window(chosen);
        return new BreakRule.BreakRequest(
                window.startTime(), window.endTime(), Duration.ofSeconds(rest.seconds()), others, rest.maxLoad(), true);
    }
}
