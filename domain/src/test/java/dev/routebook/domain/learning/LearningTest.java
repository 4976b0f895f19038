package dev.routebook.domain.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.scheduler.Allowance;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On simulated days. It prints the figures that the manual gives. */
class LearningTest {
    private static final int SEEDS = 10;

    @Test
    void twentyDaysLeaveAQuarterOfTheErrorAtMost() {
        assertThat(errorLeft("Places daily", seed -> SimulatedFleet.seeded(seed).planted()))
                .isLessThan(0.25);
    }

    @Test
    void fourVisitsToEachPlaceDoSoToo() {
        assertThat(errorLeft(
                        "Places every fifth day",
                        seed -> SimulatedFleet.seeded(seed).planted().returningAfter(5)))
                .isLessThan(0.25);
    }

    @Test
    void wherePlacesNeverRepeatOnlyWhatTheyShareIsLearned() {
        assertThat(errorLeft(
                        "Places never repeat",
                        seed -> SimulatedFleet.seeded(seed).planted().returningAfter(SimulatedFleet.NEVER)))
                .isLessThan(0.65);
        assertThat(errorLeft(
                        "Places never repeat, and share their error",
                        seed -> SimulatedFleet.seeded(seed).planted(240, 0).returningAfter(SimulatedFleet.NEVER)))
                .isLessThan(0.25);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, SimulatedFleet.NEVER})
    void withNothingPlantedNothingIsChanged(int round) {
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            SimulatedFleet fleet = SimulatedFleet.seeded(seed).returningAfter(round);
            int days = 5 + seed % 16;

            Corrections corrections =
                    diaryOf(fleet, days).correct(fleet.day(days).request());

            assertThat(corrections.visits())
                    .as("Seed %s: %s", seed, corrections.ofVisits())
                    .isEmpty();
            assertThat(corrections.vehicles()).as("Seed %s", seed).isEmpty();
            assertThat(corrections.ofVisits().verdict()).isEqualTo(Evidence.Verdict.NO_GAIN);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, SimulatedFleet.NEVER})
    void chanceChangesNothingForOneVanOfFiveStops(int round) {
        for (int seed = 0; seed < 30 * SEEDS; seed++) {
            SimulatedFleet fleet = SimulatedFleet.seeded(seed).sized(1, 5).returningAfter(round);
            int days = 5 + seed % 16;

            Corrections corrections =
                    diaryOf(fleet, days).correct(fleet.day(days).request());

            assertThat(corrections.visits()).as("Seed %s", seed).isEmpty();
            assertThat(corrections.vehicles()).as("Seed %s", seed).isEmpty();
        }
    }

    @Test
    void oneVanOfFiveDailyStopsLearnsThem() {
        assertThat(errorLeft(
                        "One van of five daily stops",
                        seed -> SimulatedFleet.seeded(seed).planted().sized(1, 5)))
                .isLessThan(0.25);
    }

    @Test
    void withTooFewDaysNothingIsChanged() {
        SimulatedFleet fleet = SimulatedFleet.seeded(1).planted();

        assertThat(diaryOf(fleet, 3).correct(fleet.day(3).request())).isEqualTo(Corrections.fromTooFewDays(3));
    }

    @Test
    void aLongJobKeepsItsLengthAndAnUnknownTypeStaysAsItIs() {
        SimulatedFleet fleet = SimulatedFleet.seeded(1).planted(120, 0);
        AskedVisit known = Diary.visitsOf(fleet.day(20).request()).get(0);
        Place fresh = new Place(new LatLng(1, 2), "", List.of());
        AskedVisit longAtKnown = new AskedVisit(known.place(), known.kind(), 7_200);
        AskedVisit longAtFresh = new AskedVisit(fresh, known.kind(), 7_200);
        AskedVisit ofOtherType = new AskedVisit(known.place(), new VisitKind(false, List.of("piano")), 600);
        AskedVisit ofNoLength = new AskedVisit(fresh, known.kind(), 0);

        Map<AskedVisit, Correction> changes = new Lessons(
                        List.of(longAtKnown, longAtFresh, ofOtherType, ofNoLength), List.of(), diaryOf(fleet, 20))
                .apply(Allowance.UNLIMITED)
                .visits();

        assertThat(changes).containsOnlyKeys(longAtKnown, longAtFresh);
        assertThat(changes.values())
                .allSatisfy(change -> assertThat(change.value()).isCloseTo(7_320, within(40.0)));
    }

    @Test
    void aCorrectedRequestIsNotCorrectedAgain() {
        SimulatedFleet fleet = SimulatedFleet.seeded(1).planted();
        Diary diary = diaryOf(fleet, 20);
        Request once =
                corrected(fleet, 20, diary.correct(fleet.day(20).request())).request();

        Corrections again = diary.correct(once);

        assertThat(again.visits()).isEmpty();
        assertThat(again.vehicles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 240, 0.15", "5, 240, 0.3", SimulatedFleet.NEVER + ", 0, 0.15"})
    void aFleetThatUsesThemDailySettlesAtTheTrueDurations(int round, long ofPlaces, double mostLeft) {
        SimulatedFleet fleet =
                SimulatedFleet.seeded(2).planted().planted(180, ofPlaces).returningAfter(round);
        Diary diary = new Diary();
        double worst = 0;
        for (int day = 0; day < 120; day++) {
            Request asked = fleet.day(day).request();
            SolvedPlan solved = corrected(fleet, day, diary.correct(asked));
            if (day >= 50) {
                worst = Math.max(worst, errorOf(solved.request(), fleet, day) / errorOf(asked, fleet, day));
                assertThat(solved.request().vehicles())
                        .allSatisfy(van -> assertThat(van.travelDurationMultiple())
                                .isCloseTo(SimulatedFleet.SLOWER, within(0.08)));
            }
            diary.close(fleet, day, solved);
        }

        System.out.printf(
                Locale.ROOT,
                "Corrected daily, places back after %d days: at worst %.0f%% of the error is left on days 51 to 120%n",
                round,
                100 * worst);
        assertThat(worst).isLessThan(mostLeft);
    }

    @Test
    void correctionsFollowPlacesThatGrowSlower() {
        SimulatedFleet fleet = SimulatedFleet.seeded(3).planted(200, 0);
        Diary diary = new Diary();
        for (int day = 0; day < 100; day++) {
            diary.close(
                    fleet.planted(day < 30 ? 200 : 320, 0),
                    day,
                    corrected(fleet, day, diary.correct(fleet.day(day).request())));
        }

        assertThat(errorOf(
                        corrected(fleet, 100, diary.correct(fleet.day(100).request()))
                                .request(),
                        fleet,
                        100))
                .isLessThan(30);
    }

    /** The worst share, of any seed, that is left of the distance to the true durations on the five days after 20. */
    private static double errorLeft(String name, LongFunction<SimulatedFleet> fleets) {
        DoubleSummaryStatistics left = new DoubleSummaryStatistics();
        double[] measured = new double[4];
        for (int seed = 0; seed < SEEDS; seed++) {
            SimulatedFleet fleet = fleets.apply(seed);
            Diary diary = diaryOf(fleet, 20);
            double before = 0;
            double after = 0;
            for (int day = 20; day < 25; day++) {
                SolvedPlan asked = fleet.day(day);
                Corrections corrections = diary.correct(asked.request());
                SolvedPlan solved = corrected(fleet, day, corrections);
                before += errorOf(asked.request(), fleet, day);
                after += errorOf(solved.request(), fleet, day);
                measured[0] += corrections.ofVisits().plannedError();
                measured[1] += corrections.ofVisits().correctedError();
                measured[2] += corrections.ofLegs().plannedError();
                measured[3] += corrections.ofLegs().correctedError();
            }
            left.accept(after / before);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f%% of the error is left, at worst %.0f%%. By the evidence, visits go from %.0f s to %.0f s, and legs from %.0f s to %.0f s%n",
                name,
                100 * left.getAverage(),
                100 * left.getMax(),
                measured[0] / 5 / SEEDS,
                measured[1] / 5 / SEEDS,
                measured[2] / 5 / SEEDS,
                measured[3] / 5 / SEEDS);
        return left.getMax();
    }

    private static double errorOf(Request request, SimulatedFleet fleet, int day) {
        List<AskedVisit> visits = Diary.visitsOf(request);
        return IntStream.range(0, visits.size())
                .mapToLong(i -> Math.abs(visits.get(i).seconds() - fleet.trueSeconds(day, i)))
                .average()
                .orElseThrow();
    }

    private static SolvedPlan corrected(SimulatedFleet fleet, int day, Corrections corrections) {
        return fleet.day(
                day,
                visit -> corrections.visits().containsKey(visit)
                        ? Math.round(corrections.visits().get(visit).value())
                        : visit.seconds(),
                van -> corrections.vehicles().containsKey(van)
                        ? corrections.vehicles().get(van).value()
                        : van.multiple());
    }

    private static Diary diaryOf(SimulatedFleet fleet, int days) {
        Diary diary = new Diary();
        IntStream.range(0, days).forEach(day -> diary.close(fleet, day, fleet.day(day)));
        return diary;
    }
}
