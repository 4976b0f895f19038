package dev.routebook.domain.audit;

import static dev.routebook.domain.finding.Code.BREAK_RULE;

import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The driver takes the breaks that were asked for, and never goes too long without one. */
final class BreakRequestRules {
    private BreakRequestRules() {}

    static void check(Route route, BreakRule rule, Notes notes) {
        int asked = rule.breakRequests().size();
        int taken = route.breaks().size();
        if (asked != taken) {
            // Which break answers which request is then anyone's guess.
            notes.misses(
                    BREAK_RULE,
                    Subject.ROUTE.at("/breaks"),
                    Miss.of(asked, taken, Amount.Unit.COUNT),
                    "The vehicle's breakRule asks for %s breaks, but the route has %s.",
                    asked,
                    taken);
        } else {
            for (int i = 0; i < taken; i++) {
                checkBreak(route.breaks().get(i), i, rule.breakRequests().get(i), notes);
                if (rule.breakRequests().get(i).isOnDuty()) {
                    checkOnDuty(route, i, notes);
                }
            }
        }
        if (!rule.frequencyConstraints().isEmpty()) {
            checkFrequency(route, rule.frequencyConstraints(), notes);
        }
    }

    private static void checkBreak(Break rest, int i, BreakRule.BreakRequest asked, Notes notes) {
        Instant start = rest.start();
        asked.windows(Instant.MIN, Instant.MAX)
                .missedBound(start)
                .ifPresent(bound -> report(
                        i,
                        "starts at",
                        Miss.of(bound, start),
                        start.isBefore(bound) ? "before its earliestStartTime" : "after its latestStartTime",
                        notes));
        if (rest.length().compareTo(asked.minDuration()) < 0) {
            report(i, "lasts", Miss.of(asked.minDuration(), rest.length()), "less than its minDuration", notes);
        }
    }

    private static void checkOnDuty(Route route, int i, Notes notes) {
        Break rest = route.breaks().get(i);
        if (rest.start().isBefore(route.start())) {
            report(i, "starts at", Miss.of(route.start(), rest.start()), "before its vehicle's start time", notes);
        } else if (rest.end().isAfter(route.end())) {
            report(i, "ends at", Miss.of(route.end(), rest.end()), "after its vehicle's end time", notes);
        }
    }

    private static void report(int i, String verb, Miss miss, String side, Notes notes) {
        notes.misses(
                BREAK_RULE,
                Subject.driverBreak(i),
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
                        Subject.ROUTE.at("/breaks"),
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
