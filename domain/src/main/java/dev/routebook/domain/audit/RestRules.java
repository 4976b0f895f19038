package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.BREAK_RULE;

import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The driver takes the breaks that were asked for, and never goes too long without one. */
final class RestRules {
    private RestRules() {}

    static void check(Route route, BreakRule rule, Notes notes) {
        int asked = rule.breakRequests().size();
        int taken = route.breaks().size();
        if (asked != taken) {
            // Which break answers which request is then anyone's guess.
            notes.misses(
                    BREAK_RULE,
                    "/breaks",
                    Miss.of(asked, taken),
                    "The vehicle's breakRule asks for %s breaks, but the route has %s.",
                    asked,
                    taken);
        } else {
            for (int i = 0; i < taken; i++) {
                checkBreak(route.breaks().get(i), i, rule.breakRequests().get(i), notes);
            }
        }
        if (!rule.frequencyConstraints().isEmpty()) {
            checkFrequency(route, rule.frequencyConstraints(), notes);
        }
    }

    private static void checkBreak(Break rest, int i, BreakRule.BreakRequest asked, Notes notes) {
        Instant earliest = asked.earliestStartTime();
        Instant latest = asked.latestStartTime();
        if (earliest != null && rest.start().isBefore(earliest)) {
            report(i, "starts at", Miss.of(earliest, rest.start()), "before its earliestStartTime", notes);
        } else if (latest != null && rest.start().isAfter(latest)) {
            report(i, "starts at", Miss.of(latest, rest.start()), "after its latestStartTime", notes);
        }
        if (rest.length().compareTo(asked.minDuration()) < 0) {
            report(i, "lasts", Miss.of(asked.minDuration(), rest.length()), "less than its minDuration", notes);
        }
    }

    private static void report(int i, String verb, Miss miss, String side, Notes notes) {
        notes.misses(
                BREAK_RULE,
                Pointer.driverBreak(i),
                miss,
                "Break %s %s %s, %s %s of %s.",
                i,
                verb,
                miss.value(),
                miss.by(),
                side,
                miss.limit());
    }

    private static void checkFrequency(Route route, List<BreakRule.FrequencyConstraint> constraints, Notes notes) {
        Stints stints = new Stints(route);
        for (BreakRule.FrequencyConstraint constraint : constraints) {
            Stints.Stint longest = stints.longestWithoutBreakOf(constraint.minBreakDuration());
            Duration max = constraint.maxInterBreakDuration();
            if (max != null && longest.length().compareTo(max) > 0) {
                Miss miss = Miss.of(max, longest.length());
                notes.misses(
                        BREAK_RULE,
                        "/breaks",
                        miss,
                        "From %s the driver goes %s without a break of %s, %s over the maxInterBreakDuration of %s.",
                        longest.start(),
                        longest.length(),
                        constraint.minBreakDuration(),
                        miss.by(),
                        max);
            }
        }
    }
}
