package dev.routebook.formats.json.request;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.response.FigureReader;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Reads the breaks that a driver must take. */
final class BreakRuleReader {
    private BreakRuleReader() {}

    static MessageReader<BreakRule> breakRule() {
        Schema rule = Schema.skipping();
        var requests = rule.list("breakRequests", breakRequest());
        var constraints = rule.list("frequencyConstraints", frequency());
        rule.limits("breakRequests", "frequencyConstraints");
        return rule.into(read -> new BreakRule(read.get(requests), read.get(constraints)));
    }

    private static MessageReader<BreakRule.BreakRequest> breakRequest() {
        Schema request = Schema.skipping();
        var earliest = request.time("earliestStartTime");
        var latest = request.time("latestStartTime");
        var min = request.field("minDuration", Times::duration, Duration.ZERO);
        MessageReader<HardWindows.Window> window = window();
        var otherWindows =
                request.lenient("vroomOtherWindows", in -> in.list(null, window), List.<HardWindows.Window>of());
        var maxLoad = request.lenient("vroomMaxLoad", FigureReader.loads(Schema.skipping()), Loads.NONE);
        var isOnDuty = request.lenient("vroomOnDuty", Scalars::bool, false);
        request.limits("earliestStartTime", "latestStartTime", "minDuration");
        return request.into(read -> new BreakRule.BreakRequest(
                read.get(earliest),
                read.get(latest),
                read.get(min),
                read.get(otherWindows),
                read.get(maxLoad),
                read.get(isOnDuty)));
    }

    private static MessageReader<HardWindows.Window> window() {
        Schema window = Schema.only();
        var start = window.time("startTime");
        var end = window.time("endTime");
        return window.into(read -> {
            Instant from = read.get(start);
            Instant until = read.get(end);
            if (from == null || until == null || until.isBefore(from)) {
                throw read.refuse("A break's window has a startTime, and an endTime that isn't before it.");
            }
            return new HardWindows.Window(from, until);
        });
    }

    private static MessageReader<BreakRule.FrequencyConstraint> frequency() {
        Schema constraint = Schema.skipping();
        var min = constraint.field("minBreakDuration", Times::duration, Duration.ZERO);
        var maxBetween = constraint.duration("maxInterBreakDuration");
        constraint.limits("minBreakDuration", "maxInterBreakDuration");
        return constraint.into(read -> new BreakRule.FrequencyConstraint(read.get(min), read.get(maxBetween)));
    }
}
