package dev.routebook.formats.json.vroom;

import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What VROOM answered.
 *
 * @param unassigned {@code null} if it doesn't say
 * @param json the whole of it
 */
public record VroomOutput(List<Tour> tours, @Nullable List<Unassigned> unassigned, Sums summary, Opaque json) {
    /**
     * @param cost a whole number, in the unit of the vehicle's prices
     * @param geometry empty if there is none
     */
    public record Tour(
            String vehicleId, String description, List<Step> steps, Sums sums, double cost, String geometry) {}

    /**
     * What a route, or the summary, says that its steps add up to.
     *
     * @param violations their causes
     */
    public record Sums(
            @Nullable Long travel,
            @Nullable Long waiting,
            @Nullable Double meters,
            List<String> violations) {
        static final Sums NONE = new Sums(null, null, null, List.of());
    }

    public enum Type {
        START,
        JOB,
        PICKUP,
        DELIVERY,
        BREAK,
        END
    }

    /**
     * @param driven the seconds of travel since the start
     * @param meters likewise
     * @param load what is aboard afterwards
     */
    public record Step(
            Type type,
            String id,
            String description,
            Spot spot,
            long arrival,
            long waiting,
            long setup,
            long service,
            long driven,
            double meters,
            @Nullable Loads load,
            Marks marks) {
        public boolean isTask() {
            return type == Type.JOB || type == Type.PICKUP || type == Type.DELIVERY;
        }

        public Key key() {
            return new Key(Key.Kind.valueOf(type.name()), id);
        }

        public String label() {
            return description.isEmpty() ? id : description;
        }

        public long begins() {
            return arrival + waiting;
        }

        public long ends() {
            return begins() + setup + service;
        }
    }

    /**
     * What Routebook's own export notes on a step.
     *
     * @param estimate of the leg that leads to it
     * @param endsHere whether its shipment's other stop won't be made
     */
    public record Marks(@Nullable Estimate estimate, boolean isReported, boolean lacksGoods, boolean endsHere) {
        static final Marks NONE = new Marks(null, false, false, false);
    }

    /** @param kind {@code null} before VROOM 1.10 */
    public record Unassigned(Key.@Nullable Kind kind, String id, String description, Spot spot) {}

    /** @throws Unreadable if it is VROOM's error */
    public static VroomOutput read(Cursor in) {
        int start = in.offset();
        return OutputReader.OUTPUT.apply(in).apply(in.since(start));
    }

    public Stream<Step> steps() {
        return tours.stream().flatMap(tour -> tour.steps().stream());
    }

    public List<Unassigned> leftOut() {
        return unassigned == null ? List.of() : unassigned;
    }
}
