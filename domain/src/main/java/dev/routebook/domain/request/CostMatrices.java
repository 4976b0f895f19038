package dev.routebook.domain.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * VROOM's matrices of costs, which price each leg by its two places.
 *
 * @param tags of the rows, and likewise of the columns
 */
public record CostMatrices(List<String> tags, List<Matrix> matrices) {
    public static final CostMatrices NONE = new CostMatrices(List.of(), List.of());

    public record Matrix(String vehicleStartTag, List<Row> rows) {
        /** The rate is the median of two legs from each place, which a cell that stands for "no way" doesn't move. */
        private Matrix filledUp(List<StatedTravel.Row> times) {
            int known = rows.size();
            double[] rates = IntStream.range(0, known)
                    .boxed()
                    .flatMapToDouble(i -> IntStream.of((i + 1) % known, (i + known / 2) % known)
                            .filter(j -> times.get(i).seconds(j) > 0)
                            .mapToDouble(j -> rows.get(i).cost(j) / times.get(i).seconds(j)))
                    .sorted()
                    .toArray();
            double rate = rates.length == 0 ? 1 : rates[rates.length / 2];
            return new Matrix(
                    vehicleStartTag,
                    IntStream.range(0, times.size())
                            .mapToObj(i -> new Row(IntStream.range(0, times.size())
                                    .mapToDouble(j -> i < known && j < known
                                            ? rows.get(i).cost(j)
                                            : Math.rint(rate * times.get(i).seconds(j)))
                                    .toArray()))
                            .toList());
        }
    }

    /** A matrix may have millions of cells, so they aren't objects. */
    public static final class Row {
        private final double[] costs;

        /** Keeps the array. */
        public Row(double[] costs) {
            this.costs = costs;
        }

        public int size() {
            return costs.length;
        }

        public double cost(int column) {
            return costs[column];
        }

        private Row at(int[] columns) {
            return new Row(
                    TagIndex.below(size(), columns).mapToDouble(this::cost).toArray());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row that && Arrays.equals(costs, that.costs);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(costs);
        }

        @Override
        public String toString() {
            return Arrays.toString(costs);
        }
    }

    public @Nullable Matrix of(Vehicle vehicle) {
        for (Matrix matrix : matrices) {
            if (vehicle.start().tags().contains(matrix.vehicleStartTag)) {
                return matrix;
            }
        }
        return null;
    }

    /** Only the vehicle's matrix, and of that only these places, which are in order. */
    public CostMatrices between(int[] places, Vehicle vehicle) {
        return new CostMatrices(
                TagIndex.pick(tags, places),
                Stream.ofNullable(of(vehicle))
                        .map(matrix -> new Matrix(
                                matrix.vehicleStartTag,
                                TagIndex.pick(matrix.rows, places).stream()
                                        .map(row -> row.at(places))
                                        .toList()))
                        .toList());
    }

    /**
     * With the further places that the travel has after these. Their legs cost what the others do for each second.
     * Empty if it has no more, or lacks the durations of one of these matrices.
     */
    public Optional<CostMatrices> filledUp(StatedTravel travel) {
        List<String> all = travel.sourceTags();
        if (all.size() <= tags.size() || !all.subList(0, tags.size()).equals(tags)) {
            return Optional.empty();
        }
        List<Matrix> filled = matrices.stream()
                .flatMap(costs -> travel.matrices().stream()
                        .filter(times -> times.vehicleStartTag().equals(costs.vehicleStartTag))
                        .limit(1)
                        .map(times -> costs.filledUp(times.rows())))
                .toList();
        return filled.size() < matrices.size() ? Optional.empty() : Optional.of(new CostMatrices(all, filled));
    }

    public long cellCount() {
        return (long) matrices.size() * tags.size() * tags.size();
    }
}
