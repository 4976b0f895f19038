package dev.routebook.formats.json.vroom;

import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was asked of VROOM.
 *
 * @param matrices by profile
 * @param unknownFields JSON Pointers to the user's own
 * @param json the whole of it
 */
public record VroomInput(
        List<Job> jobs,
        List<Pair> pairs,
        List<Van> vans,
        Map<String, Matrices> matrices,
        List<String> unknownFields,
        Opaque json) {
    public static final String USUAL_PROFILE = "car";

    /**
     * A job, or one end of a shipment.
     *
     * @param collects Routebook's mark on the delivery of a job with both amounts whose goods are fetched first
     */
    public record Task(
            String id,
            String description,
            Spot spot,
            Seconds setup,
            Seconds service,
            List<Window> windows,
            Loads collects) {
        public String label() {
            return description.isEmpty() ? id : description;
        }
    }

    /** A time that may depend on the type of the vehicle. */
    public record Seconds(long usual, Map<String, Long> byType) {
        public long on(String vehicleType) {
            return byType.getOrDefault(vehicleType, usual);
        }
    }

    public record Job(Task task, Loads delivery, Loads pickup, Set<String> skills, int priority) {}

    public record Pair(Task pickup, Task delivery, Loads amount, Set<String> skills, int priority) {}

    /**
     * One shift of a vehicle. Those of one vehicle may share their id.
     *
     * @param firstStep the first task of its {@code steps}
     * @param isWithdrawn the mark of Routebook's own export
     */
    public record Van(
            String id,
            String description,
            String profile,
            String type,
            Spot start,
            Spot end,
            Loads capacity,
            Set<String> skills,
            @Nullable Window shift,
            List<Rest> breaks,
            Prices prices,
            double speedFactor,
            @Nullable Long maxTasks,
            @Nullable Long maxTravelSeconds,
            @Nullable Long maxMeters,
            @Nullable Key firstStep,
            boolean isWithdrawn) {
        public String label() {
            return description.isEmpty() ? id : description;
        }
    }

    public record Rest(String id, List<Window> windows, long seconds, Loads maxLoad) {}

    public record Prices(double fixed, double perHour, double perTaskHour, double perKilometer) {
        static final Prices USUAL = new Prices(0, 3600, 0, 0);
    }

    /** One profile's. Any of the three may be missing. */
    public record Matrices(List<double[]> seconds, List<double[]> meters, List<double[]> costs) {
        public static final Matrices NONE = new Matrices(List.of(), List.of(), List.of());
    }

    public static VroomInput read(Cursor in) {
        int start = in.offset();
        return InputReader.INPUT.apply(in).apply(in.since(start));
    }

    public Matrices matricesOf(Van van) {
        return matrices.getOrDefault(van.profile(), Matrices.NONE);
    }

    public Stream<Task> tasks() {
        return Stream.concat(
                jobs.stream().map(Job::task),
                pairs.stream().flatMap(pair -> Stream.of(pair.pickup(), pair.delivery())));
    }
}
