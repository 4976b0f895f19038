package dev.routebook.domain.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The statistics of learning. A median doesn't mind the odd forgotten tap. */
final class Medians {
    /** With fewer measurements than this, the wider group's value counts twice, so that one alone changes nothing. */
    private static final int FEW = 3;

    /** A median's standard error is this many median deviations, over the root of the count. */
    private static final double ERROR_PER_DEVIATION = 1.86;

    private Medians() {}

    /** Of at least one. */
    static <T> double of(List<T> items, ToDoubleFunction<T> value) {
        return of(values(items, value));
    }

    /** The median distance from the median. */
    static <T> double deviation(List<T> items, ToDoubleFunction<T> value) {
        double middle = of(items, value);
        return of(items, item -> Math.abs(value.applyAsDouble(item) - middle));
    }

    /**
     * Their median with the prior among them, or the prior itself if they don't differ from it beyond chance.
     *
     * @param standardErrors how many of those count as chance
     */
    static <T> double drawnToward(double prior, List<T> items, ToDoubleFunction<T> value, double standardErrors) {
        if (isChance(prior, items, value, standardErrors)) {
            return prior;
        }
        double[] all = Arrays.copyOf(values(items, value), items.size() + weightOfPrior(items));
        Arrays.fill(all, items.size(), all.length, prior);
        return of(all);
    }

    /** The same where each counts by its weight. */
    static <T> double drawnToward(
            double prior, List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight, double standardErrors) {
        if (isChance(prior, items, value, standardErrors)) {
            return prior;
        }
        double whole = items.stream().mapToDouble(weight).sum();
        double ofPrior = weightOfPrior(items) * whole / items.size();
        List<double[]> votes = new ArrayList<>();
        votes.add(new double[] {prior, ofPrior});
        items.forEach(item -> votes.add(new double[] {value.applyAsDouble(item), weight.applyAsDouble(item)}));
        votes.sort(Comparator.comparingDouble(vote -> vote[0]));
        double left = (whole + ofPrior) / 2;
        for (double[] vote : votes) {
            left -= vote[1];
            if (left <= 0) {
                return vote[0];
            }
        }
        return prior;
    }

    private static int weightOfPrior(List<?> items) {
        return items.size() < FEW ? 2 : 1;
    }

    private static <T> boolean isChance(double prior, List<T> items, ToDoubleFunction<T> value, double standardErrors) {
        return items.isEmpty()
                || Math.abs(of(items, value) - prior)
                        <= standardErrors * ERROR_PER_DEVIATION * deviation(items, value) / Math.sqrt(items.size());
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        double[] values = new double[items.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(items.get(i));
        }
        return values;
    }

    private static double of(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
