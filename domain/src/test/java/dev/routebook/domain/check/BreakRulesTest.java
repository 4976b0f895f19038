package dev.routebook.domain.check;

import static dev.routebook.domain.check.Found.found;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.route.BreakTime;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BreakRulesTest {
    @Test
    void breaksMayTouchButNotOverlap() {
        assertThat(found(startingAt("08:00")
                        .breakAt("06:00", 30)
                        .breakAt("06:30", 30)
                        .end()))
                .isEmpty();
        assertThat(found(startingAt("08:00")
                        .breakAt("06:00", 30)
                        .breakAt("06:29", 30)
                        .end()))
                .containsExactly("BREAK_OVERLAP /breaks/1 06:30:00 ≠ 06:29:00");
    }

    @Test
    void breaksAreInOrderEvenWhenFlagged() {
        assertThat(found(startingAt("08:00")
                        .breakAt("07:00", 10)
                        .breakAt("06:00", 10)
                        .shortOf(0)
                        .end()))
                .containsExactly("BREAK_OVERLAP /breaks/1 07:10:00 ≠ 06:00:00");
    }

    @Test
    void aBreakMayTouchAVisitOrHoldAnEmptyOne() {
        assertThat(found(startingAt("08:00").rest(15).visit(10).rest(15).end())).isEmpty();
        assertThat(found(startingAt("08:00")
                        .rest(15)
                        .visit(0)
                        .restOn(minutes(15))
                        .end()))
                .isEmpty();
        assertThat(found(startingAt("08:00").rest(15).shortOf(0).visit(10).end()))
                .isEmpty();
    }

    @Test
    void aBreakOverAVisitIsAnErrorUnlessFlagged() {
        Route route = with(startingAt("08:00").rest(15).visit(10).end(), "breaks/0/duration", minutes(16));

        assertThat(found(route)).containsExactly("BREAK_OVERLAP /visits/0 0s ≠ 60s by 60s");
        assertThat(found(with(route, "hasTrafficInfeasibilities", true)))
                .containsExactly("BREAK_DURING_VISIT /visits/0 0s ≠ 60s by 60s");
    }

    @Test
    void aBreakEndsBeforeTheDelayUnlessFlagged() {
        Route route = startingAt("08:00").drive(10).rest(15).delay(5).visit(10).end();
        Route later = with(route, "breaks/0/startTime", at("08:10:01"));

        assertThat(found(route)).isEmpty();
        assertThat(found(later)).containsExactly("BREAK_OVERLAP /transitions/0 0s ≠ 1s by 1s");
        assertThat(found(with(later, "hasTrafficInfeasibilities", true))).isEmpty();
    }

    @Test
    void aTransitionCountsTheBreakTimeInsideItUnlessFlagged() {
        Route uncounted = startingAt("08:00").breakAt("07:50", 15).idle(30).end();

        assertThat(found(startingAt("08:00")
                        .breakAt("07:50", 10)
                        .restOn(minutes(5))
                        .idle(25)
                        .end()))
                .isEmpty();
        assertThat(found(uncounted)).containsExactly("BREAK_DURATION /transitions/0 300s ≠ 0s");
        assertThat(found(with(uncounted, "hasTrafficInfeasibilities", true))).isEmpty();
    }

    @Test
    void breaksOutsideTheRouteCountNowhere() {
        Route route = startingAt("08:00")
                .breakAt("07:30", 30)
                .drive(20)
                .breakAt("08:20", 30)
                .end();

        assertThat(found(route)).isEmpty();
        assertThat(Metrics.of(route).breakDuration()).isZero();
    }

    @Property(seed = "4")
    void breakTimeIsTheMinutesThatSomeBreakCovers(@ForAll long seed) {
        Random random = new Random(seed);
        RouteBuilder route = startingAt("00:00");
        BitSet resting = new BitSet();
        for (int i = random.nextInt(6); i > 0; i--) {
            int start = random.nextInt(40);
            int length = random.nextInt(10);
            route.breakAt(at("00:00").plus(minutes(start)), minutes(length));
            resting.set(start, start + length);
        }
        int from = random.nextInt(50);
        int to = random.nextInt(50);

        assertThat(new BreakTime(route.end().breaks())
                        .within(at("00:00").plus(minutes(from)), at("00:00").plus(minutes(to))))
                .isEqualTo(minutes(resting.get(from, Math.max(from, to)).cardinality()));
    }
}
