package dev.routebook.formats.json.output;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.TimeWindow;
import org.jspecify.annotations.Nullable;

/** Spells a request's limits on time, distance and load. The price of a soft limit stands with it, and never without. */
final class RequestLimits {

    private RequestLimits() {}

    static Tree window(TimeWindow it) {
        return new Tree()
                .stated("startTime", it.startTime())
                .stated("endTime", it.endTime())
                .stated("softStartTime", it.softStartTime())
                .stated("softEndTime", it.softEndTime())
                .put("costPerHourBeforeSoftStartTime", it.costPerHourBeforeSoftStartTime())
                .put("costPerHourAfterSoftEndTime", it.costPerHourAfterSoftEndTime());
    }

    static Tree duration(DurationLimit it) {
        return new Tree()
                .stated("maxDuration", it.maxDuration())
                .stated("softMaxDuration", it.softMaxDuration())
                .stated("costPerHourAfterSoftMax", it.softMaxDuration() == null ? null : it.costPerHourAfterSoftMax())
                .stated("quadraticSoftMaxDuration", it.quadraticSoftMaxDuration())
                .stated(
                        "costPerSquareHourAfterQuadraticSoftMax",
                        it.quadraticSoftMaxDuration() == null ? null : it.costPerSquareHourAfterQuadraticSoftMax());
    }

    static Tree distance(DistanceLimit it) {
        return new Tree()
                .stated("maxMeters", it.maxMeters())
                .stated("softMaxMeters", it.softMaxMeters())
                .put("costPerKilometerBelowSoftMax", it.costPerKilometerBelowSoftMax())
                .stated(
                        "costPerKilometerAboveSoftMax",
                        it.softMaxMeters() == null ? null : it.costPerKilometerAboveSoftMax());
    }

    static Tree load(LoadLimit it) {
        return new Tree()
                .stated("maxLoad", it.maxLoad())
                .put("softMaxLoad", it.softMaxLoad())
                .put("costPerUnitAboveSoftMax", it.costPerUnitAboveSoftMax())
                .stated("startLoadInterval", interval(it.startLoadInterval()))
                .stated("endLoadInterval", interval(it.endLoadInterval()))
                .put("costPerKilometer", loadCost(it.costPerKilometer()))
                .put("costPerTraveledHour", loadCost(it.costPerTraveledHour()));
    }

    static Tree breaks(BreakRule rule) {
        return new Tree()
                .list(
                        "breakRequests",
                        rule.breakRequests(),
                        it -> new Tree()
                                .stated("earliestStartTime", it.earliestStartTime())
                                .stated("latestStartTime", it.latestStartTime())
                                .stated("minDuration", it.minDuration())
                                .list(
                                        "vroomOtherWindows",
                                        it.otherWindows(),
                                        window -> new Tree()
                                                .stated("startTime", window.start())
                                                .stated("endTime", window.end()))
                                .put("vroomMaxLoad", RequestParts.loads(it.maxLoad()))
                                .put("vroomOnDuty", it.isOnDuty()))
                .list(
                        "frequencyConstraints",
                        rule.frequencyConstraints(),
                        it -> new Tree()
                                .stated("minBreakDuration", it.minBreakDuration())
                                .stated("maxInterBreakDuration", it.maxInterBreakDuration()));
    }

    private static @Nullable Tree interval(LoadLimit.@Nullable Interval it) {
        return it == null ? null : new Tree().put("min", it.min()).stated("max", it.max());
    }

    private static Tree loadCost(LoadLimit.LoadCost it) {
        return new Tree()
                .put("loadThreshold", it.loadThreshold())
                .put("costPerUnitBelowThreshold", it.costPerUnitBelowThreshold())
                .put("costPerUnitAboveThreshold", it.costPerUnitAboveThreshold());
    }
}
