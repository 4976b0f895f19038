package dev.routebook.domain.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.fixtures.HardPlan;
import dev.routebook.domain.fixtures.Tally;
import dev.routebook.domain.route.Loads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class PassesTest {

    @Property(seed = "23", tries = 600)
    void droppingPiecesOfCurvesChangesNoTime(@ForAll long seed) {
        Random random = new Random(seed);
        int stops = random.nextInt(2, 25);
        Score hourly = new Score(0, random.nextInt(3), 1, 0);
        Score moved = new Score(0, 0, 0, 1);
        long tolerance = random.nextBoolean() ? 0 : Shift.ANY_LATENESS;
        List<TimedStop> events = new ArrayList<>(List.of(new TimedStop(
                Curve.of(0, 900)
                        .plus(Curve.rising(Score.ZERO.plus(hourly, -1)))
                        .plus(Curve.before(50, moved))
                        .plus(Curve.after(50, moved)),
                0)));
        IntStream.range(0, stops)
                .forEach(i -> events.add(new TimedStop(windows(random, tolerance), random.nextInt(4))));
        events.add(new TimedStop(Curve.of(0, 5_000).plus(Curve.rising(hourly)), 0));
        List<Gap> gaps = IntStream.rangeClosed(0, stops)
                .mapToObj(i -> Gap.of(random.nextInt(6), random.nextInt(5) / 4))
                .toList();
        List<DueBreak> rests = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> new DueBreak(
                        120L * i + 30, 120L * i + 30 + random.nextInt(60), 7, tolerance, List.of(), Loads.NONE, false))
                .toList();

        Optional<Times> whole = Passes.best(events, gaps, rests, Integer.MAX_VALUE, Allowance.UNLIMITED);

        assertThat(Passes.best(events, gaps, rests, 4, Allowance.UNLIMITED).map(PassesTest::figures))
                .isEqualTo(whole.map(PassesTest::figures));
        Statistics.collect(
                whole.map(it -> it.score().late() > 0 ? "late" : "punctual").orElse("impossible"));
        Statistics.coverage(seen -> List.of("late", "punctual", "impossible")
                .forEach(kind -> seen.check(kind).count(count -> count >= 20)));
    }

    @Test
    void withTenDailyWindowsAndTenBreaksCurvesGrowAsTheStopsDo() {
        assertThat(curvesFor(300).peak).isLessThan(5 * curvesFor(100).peak).isLessThan(30 << 20);
    }

    private static Tally curvesFor(int stops) {
        Tally tally = new Tally();
        Draft draft =
                tally.draftOf(HardPlan.of(1, stops).geodesic().overDays(10).generate());
        draft.routeFor(0, draft.routeOf(0).visits());
        assertThat(tally.held).isZero();
        return tally;
    }

    private static Curve windows(Random random, long tolerance) {
        Curve any = Curve.NEVER;
        for (int day = 0, days = random.nextInt(30) == 0 ? 1 : 5; day < days; day++) {
            long opens = 100L * day + random.nextInt(15);
            long closes = opens + random.nextInt(20, 60);
            any = any.or(Curve.of(opens, closes + (day == days - 1 ? tolerance : 0))
                    .plus(Curve.after(closes, Score.LATE))
                    .plus(Curve.before(opens + 10, new Score(0, random.nextInt(3), 0, 0)))
                    .plus(Curve.after(opens + 15, new Score(0, random.nextInt(3), 0, 0))));
        }
        return any;
    }

    private static String figures(Times times) {
        return Arrays.toString(times.starts()) + Arrays.toString(times.breakStarts());
    }
}
