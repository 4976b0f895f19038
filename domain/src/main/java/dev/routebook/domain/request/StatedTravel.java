package dev.routebook.domain.request;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Travel that a request lays down itself, in place of the roads'.
 *
 * @param geodesicMetersPerSecond {@code null} unless it asks for geodesic distances
 */
public record StatedTravel(
        List<String> sourceTags,
        List<String> destinationTags,
        List<Matrix> matrices,
        @Nullable Double geodesicMetersPerSecond) {
    public static final StatedTravel NONE = new StatedTravel(List.of(), List.of(), List.of(), null);

    /** @param vehicleStartTag empty if it is for every vehicle */
    public record Matrix(String vehicleStartTag, List<Row> rows) {}

    /** From one source to each destination. A matrix may have millions of cells, so they aren't objects. */
    public static final class Row {
        private final double[] seconds;
        private final double[] meters;

        /** Keeps the arrays. There may be no distances. */
        public Row(double[] seconds, double[] meters) {
            this.seconds = seconds;
            this.meters = meters;
        }

        public int size() {
            return seconds.length;
        }

        public double seconds(int column) {
            return seconds[column];
        }

        public boolean hasMeters() {
            return meters.length > 0;
        }

        public double meters(int column) {
            return column < meters.length ? meters[column] : 0;
        }

        private Row cappedAt(double most, LongConsumer allocating) {
            if (Arrays.stream(seconds).allMatch(cell -> cell <= most)) {
                return this;
            }
            allocating.accept((long) Double.BYTES * size());
            return new Row(
                    Arrays.stream(seconds).map(cell -> Math.min(cell, most)).toArray(), meters);
        }

        private Row at(int[] columns) {
            return new Row(
                    TagIndex.below(size(), columns).mapToDouble(this::seconds).toArray(),
                    TagIndex.below(hasMeters() ? size() : 0, columns)
                            .mapToDouble(this::meters)
                            .toArray());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row that
                    && Arrays.equals(seconds, that.seconds)
                    && Arrays.equals(meters, that.meters);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(seconds);
        }

        @Override
        public String toString() {
            return Arrays.toString(seconds) + " s, " + Arrays.toString(meters) + " m";
        }
    }

    public @Nullable Matrix of(Vehicle vehicle) {
        for (Matrix matrix : matrices) {
            if (matrix.vehicleStartTag.isEmpty() || vehicle.start().tags().contains(matrix.vehicleStartTag)) {
                return matrix;
            }
        }
        return null;
    }

    /** Only the vehicle's matrix, and of that only these rows and columns, which are in order. */
    public StatedTravel between(int[] rows, int[] columns, Vehicle vehicle) {
        return new StatedTravel(
                TagIndex.pick(sourceTags, rows),
                TagIndex.pick(destinationTags, columns),
                Stream.ofNullable(of(vehicle))
                        .map(matrix -> new Matrix(
                                matrix.vehicleStartTag,
                                TagIndex.pick(matrix.rows, rows).stream()
                                        .map(row -> row.at(columns))
                                        .toList()))
                        .toList(),
                geodesicMetersPerSecond);
    }

    /** @param allocating is told of the bytes of each row that has to be copied */
    public StatedTravel cappedAt(double seconds, LongConsumer allocating) {
        return new StatedTravel(
                sourceTags,
                destinationTags,
                matrices.stream()
                        .map(matrix -> new Matrix(
                                matrix.vehicleStartTag,
                                matrix.rows.stream()
                                        .map(row -> row.cappedAt(seconds, allocating))
                                        .toList()))
                        .toList(),
                geodesicMetersPerSecond);
    }

    public long cellCount() {
        return matrices.stream()
                .flatMap(matrix -> matrix.rows.stream())
                .mapToLong(Row::size)
                .sum();
    }
}
