package dev.routebook.domain.audit;

import static dev.routebook.domain.check.Found.found;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.Times.seconds;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakRequestRulesTest {
    /** Breaks at 09:00 (30 min) and 11:30 (10 min); ends at 13:10. */
    private final Route route =
            startingAt("08:00").drive(60).rest(30).drive(120).rest(10).drive(90).end();

    private final BreakRule exact = new BreakRule(
            List.of(
                    BreakRule.BreakRequest.of(at("09:00"), at("09:00"), minutes(30)),
                    BreakRule.BreakRequest.of(at("11:30"), at("11:30"), minutes(10))),
            List.of());

    @Test
    void thereIsOneBreakForEachRequest() {
        assertThat(under(exact)).isEmpty();
        assertThat(under(BreakRule.NONE)).containsExactly("BREAK_RULE /breaks 0 ≠ 2 by 2");
        assertThat(found(
                        startingAt("08:00").drive(60).rest(30).end(),
                        request().vehicles(vehicle().resting(exact))))
                .containsExactly("BREAK_RULE /breaks 2 ≠ 1 by 1");
    }

    @Test
    void aBreakStartsInItsWindowAndLastsLongEnough() {
        assertThat(under(with(exact, "breakRequests/1/earliestStartTime", at("11:30:01"))))
                .containsExactly("BREAK_RULE /breaks/1 11:30:01 ≠ 11:30:00 by 1s");
        assertThat(under(with(exact, "breakRequests/0/latestStartTime", at("08:59:59"))))
                .containsExactly("BREAK_RULE /breaks/0 08:59:59 ≠ 09:00:00 by 1s");
        assertThat(under(with(exact, "breakRequests/1/minDuration", seconds(601))))
                .containsExactly("BREAK_RULE /breaks/1 601s ≠ 600s by 1s");
    }

    @ParameterizedTest
    @CsvSource({"10, 7200", "11, 13200", "30, 13200", "31, 18600"})
    void onlyABreakThatIsLongEnoughEndsAStint(int breakMinutes, int longestStint) {
        assertThat(under(every(longestStint, breakMinutes))).isEmpty();
        assertThat(under(every(longestStint - 1, breakMinutes)))
                .containsExactly("BREAK_RULE /breaks " + (longestStint - 1) + "s ≠ " + longestStint + "s by 1s");
    }

    @Property(seed = "5")
    void theLongestStintIsTheLongestRunOfMinutesWithoutSuchABreak(@ForAll long seed) {
        Random random = new Random(seed);
        int least = random.nextInt(1, 7);
        RouteBuilder day = startingAt("08:00").breakAt("07:00", 6);
        int run = 0;
        int longest = 0;
        for (int i = random.nextInt(30); i > 0; i--) {
            int length = random.nextInt(1, 6);
            boolean rests = random.nextBoolean();
            day = rests ? day.rest(length) : day.drive(length);
            run = rests && length >= least ? 0 : run + length;
            longest = Math.max(longest, run);
        }

        assertThat(new Stints(day.breakAt("20:00", 6).end())
                        .longestWithoutBreakOf(minutes(least))
                        .length())
                .isEqualTo(minutes(longest));
    }

    private BreakRule every(int maxSeconds, int breakMinutes) {
        return new BreakRule(
                exact.breakRequests(),
                List.of(new BreakRule.FrequencyConstraint(minutes(breakMinutes), seconds(maxSeconds))));
    }

    private List<String> under(BreakRule rule) {
        return found(route, request().vehicles(vehicle().resting(rule)));
    }
}
