package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.COST_PER_HOUR_AFTER_SOFT_END_TIME;
import static dev.routebook.formats.json.Field.COST_PER_HOUR_AFTER_SOFT_MAX;
import static dev.routebook.formats.json.Field.COST_PER_HOUR_BEFORE_SOFT_START_TIME;
import static dev.routebook.formats.json.Field.COST_PER_KILOMETER;
import static dev.routebook.formats.json.Field.COST_PER_KILOMETER_ABOVE_SOFT_MAX;
import static dev.routebook.formats.json.Field.COST_PER_KILOMETER_BELOW_SOFT_MAX;
import static dev.routebook.formats.json.Field.COST_PER_SQUARE_HOUR_AFTER_QUADRATIC_SOFT_MAX;
import static dev.routebook.formats.json.Field.COST_PER_TRAVELED_HOUR;
import static dev.routebook.formats.json.Field.COST_PER_UNIT_ABOVE_SOFT_MAX;
import static dev.routebook.formats.json.Field.COST_PER_UNIT_ABOVE_THRESHOLD;
import static dev.routebook.formats.json.Field.COST_PER_UNIT_BELOW_THRESHOLD;
import static dev.routebook.formats.json.Field.END_LOAD_INTERVAL;
import static dev.routebook.formats.json.Field.END_TIME;
import static dev.routebook.formats.json.Field.LOAD_THRESHOLD;
import static dev.routebook.formats.json.Field.MAX;
import static dev.routebook.formats.json.Field.MAX_DURATION;
import static dev.routebook.formats.json.Field.MAX_LOAD;
import static dev.routebook.formats.json.Field.MAX_METERS;
import static dev.routebook.formats.json.Field.MIN;
import static dev.routebook.formats.json.Field.QUADRATIC_SOFT_MAX_DURATION;
import static dev.routebook.formats.json.Field.SOFT_END_TIME;
import static dev.routebook.formats.json.Field.SOFT_MAX_DURATION;
import static dev.routebook.formats.json.Field.SOFT_MAX_LOAD;
import static dev.routebook.formats.json.Field.SOFT_MAX_METERS;
import static dev.routebook.formats.json.Field.SOFT_START_TIME;
import static dev.routebook.formats.json.Field.START_LOAD_INTERVAL;
import static dev.routebook.formats.json.Field.START_TIME;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.TimeWindow;
import java.time.Duration;
import java.time.Instant;

/** Reads a request's limits on time, distance and load. */
final class LimitReader {
    private static final Schema WINDOW = Schema.skipping(
            START_TIME,
            END_TIME,
            SOFT_START_TIME,
            SOFT_END_TIME,
            COST_PER_HOUR_BEFORE_SOFT_START_TIME,
            COST_PER_HOUR_AFTER_SOFT_END_TIME);
    private static final Schema ON_DURATION = Schema.skipping(
            MAX_DURATION,
            SOFT_MAX_DURATION,
            COST_PER_HOUR_AFTER_SOFT_MAX,
            QUADRATIC_SOFT_MAX_DURATION,
            COST_PER_SQUARE_HOUR_AFTER_QUADRATIC_SOFT_MAX);
    private static final Schema ON_DISTANCE = Schema.skipping(
            MAX_METERS, SOFT_MAX_METERS, COST_PER_KILOMETER_BELOW_SOFT_MAX, COST_PER_KILOMETER_ABOVE_SOFT_MAX);
    private static final Schema ON_LOAD = Schema.skipping(
            MAX_LOAD,
            SOFT_MAX_LOAD,
            COST_PER_UNIT_ABOVE_SOFT_MAX,
            START_LOAD_INTERVAL,
            END_LOAD_INTERVAL,
            COST_PER_KILOMETER,
            COST_PER_TRAVELED_HOUR);
    private static final Schema INTERVAL = Schema.skipping(MIN, MAX);
    private static final Schema LOAD_COST =
            Schema.skipping(LOAD_THRESHOLD, COST_PER_UNIT_BELOW_THRESHOLD, COST_PER_UNIT_ABOVE_THRESHOLD);

    private LimitReader() {}

    static TimeWindow timeWindow(Cursor in) {
        Instant start = null;
        Instant end = null;
        Instant softStart = null;
        Instant softEnd = null;
        double earlyCost = 0;
        double lateCost = 0;
        Message window = in.open(WINDOW);
        while (window.next()) {
            switch (window.field()) {
                case START_TIME -> start = Times.time(in);
                case END_TIME -> end = Times.time(in);
                case SOFT_START_TIME -> softStart = Times.time(in);
                case SOFT_END_TIME -> softEnd = Times.time(in);
                case COST_PER_HOUR_BEFORE_SOFT_START_TIME -> earlyCost = Scalars.real(in);
                case COST_PER_HOUR_AFTER_SOFT_END_TIME -> lateCost = Scalars.real(in);
                default -> throw window.unhandled();
            }
        }
        return new TimeWindow(start, end, softStart, softEnd, earlyCost, lateCost);
    }

    static DurationLimit duration(Cursor in) {
        Duration max = null;
        Duration soft = null;
        double cost = 0;
        Duration quadratic = null;
        double quadraticCost = 0;
        Message limit = in.open(ON_DURATION);
        while (limit.next()) {
            switch (limit.field()) {
                case MAX_DURATION -> max = Times.duration(in);
                case SOFT_MAX_DURATION -> soft = Times.duration(in);
                case COST_PER_HOUR_AFTER_SOFT_MAX -> cost = Scalars.real(in);
                case QUADRATIC_SOFT_MAX_DURATION -> quadratic = Times.duration(in);
                case COST_PER_SQUARE_HOUR_AFTER_QUADRATIC_SOFT_MAX -> quadraticCost = Scalars.real(in);
                default -> throw limit.unhandled();
            }
        }
        return new DurationLimit(max, soft, cost, quadratic, quadraticCost);
    }

    static DistanceLimit distance(Cursor in) {
        Long max = null;
        Long soft = null;
        double below = 0;
        double above = 0;
        Message limit = in.open(ON_DISTANCE);
        while (limit.next()) {
            switch (limit.field()) {
                case MAX_METERS -> max = Scalars.int64(in);
                case SOFT_MAX_METERS -> soft = Scalars.int64(in);
                case COST_PER_KILOMETER_BELOW_SOFT_MAX -> below = Scalars.real(in);
                case COST_PER_KILOMETER_ABOVE_SOFT_MAX -> above = Scalars.real(in);
                default -> throw limit.unhandled();
            }
        }
        return new DistanceLimit(max, soft, below, above);
    }

    static LoadLimit load(Cursor in) {
        Long max = null;
        long soft = 0;
        double cost = 0;
        LoadLimit.Interval atStart = null;
        LoadLimit.Interval atEnd = null;
        LoadLimit.LoadCost perKilometer = LoadLimit.LoadCost.FREE;
        LoadLimit.LoadCost perHour = LoadLimit.LoadCost.FREE;
        Message limit = in.open(ON_LOAD);
        while (limit.next()) {
            switch (limit.field()) {
                case MAX_LOAD -> max = Scalars.int64(in);
                case SOFT_MAX_LOAD -> soft = Scalars.int64(in);
                case COST_PER_UNIT_ABOVE_SOFT_MAX -> cost = Scalars.real(in);
                case START_LOAD_INTERVAL -> atStart = interval(in);
                case END_LOAD_INTERVAL -> atEnd = interval(in);
                case COST_PER_KILOMETER -> perKilometer = loadCost(in);
                case COST_PER_TRAVELED_HOUR -> perHour = loadCost(in);
                default -> throw limit.unhandled();
            }
        }
        return new LoadLimit(max, soft, cost, atStart, atEnd, perKilometer, perHour);
    }

    private static LoadLimit.Interval interval(Cursor in) {
        long min = 0;
        Long max = null;
        Message interval = in.open(INTERVAL);
        while (interval.next()) {
            switch (interval.field()) {
                case MIN -> min = Scalars.int64(in);
                case MAX -> max = Scalars.int64(in);
                default -> throw interval.unhandled();
            }
        }
        return new LoadLimit.Interval(min, max);
    }

    private static LoadLimit.LoadCost loadCost(Cursor in) {
        long threshold = 0;
        double below = 0;
        double above = 0;
        Message cost = in.open(LOAD_COST);
        while (cost.next()) {
            switch (cost.field()) {
                case LOAD_THRESHOLD -> threshold = Scalars.int64(in);
                case COST_PER_UNIT_BELOW_THRESHOLD -> below = Scalars.real(in);
                case COST_PER_UNIT_ABOVE_THRESHOLD -> above = Scalars.real(in);
                default -> throw cost.unhandled();
            }
        }
        return new LoadLimit.LoadCost(threshold, below, above);
    }
}
