package dev.routebook.domain.request;

import org.jspecify.annotations.Nullable;

/** How much of one type of load a vehicle may carry, and what carrying it costs. */
public record LoadLimit(
        @Nullable Long maxLoad,
        long softMaxLoad,
        double costPerUnitAboveSoftMax,
        @Nullable Interval startLoadInterval,
        @Nullable Interval endLoadInterval,
        LoadCost costPerKilometer,
        LoadCost costPerTraveledHour) {

    public static LoadLimit upTo(@Nullable Long maxLoad) {
        return new LoadLimit(maxLoad, 0, 0, null, null, LoadCost.FREE, LoadCost.FREE);
    }

    public record Interval(long min, @Nullable Long max) {}

    public record LoadCost(long loadThreshold, double costPerUnitBelowThreshold, double costPerUnitAboveThreshold) {
        public static final LoadCost FREE = new LoadCost(0, 0, 0);

        public double of(long load) {
            double below = (double) Math.min(load, loadThreshold);
            return Math.max(0, below) * costPerUnitBelowThreshold + ((double) load - below) * costPerUnitAboveThreshold;
        }
    }
}
