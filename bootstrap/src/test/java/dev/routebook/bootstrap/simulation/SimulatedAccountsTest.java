package dev.routebook.bootstrap.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.report.Facts;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each day's account against the plan's own cost and its forecasts, through a week of untidy drivers and a busy desk. */
@QuarkusTest
@TestProfile(SetClock.Profile.class)
class SimulatedAccountsTest {
    private static final int STEPS_A_DAY = 8;

    private static final Pattern DATE = Pattern.compile("(?<=[:,\\[])18\\d{8}(?=[,}\\]])");

    @Inject
    SetClock clock;

    private final Api api = Api.underTest();
    private final Set<String> causes = new TreeSet<>();

    @ParameterizedTest
    @MethodSource("dev.routebook.bootstrap.simulation.SimulatedWeeksTest#seeds")
    void theLinesAlwaysAddUp(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Solved> plans = List.of(Solved.byGoogle(PlanHandle.exampleDay()), byVroom());
        SimulatedDay yesterday = null;

        for (int number = 0; number < 7; number++) {
            yesterday = live(plans.get(number < 4 ? 0 : 1), number == 4 ? null : yesterday, random);
        }

        assertThat(causes).contains("EDIT", "NOT_SERVED", "SEQUENCE", "VISITS", "TRAVEL", "UNEXPLAINED");
    }

    /** This sample's seconds are dates, which no origin moves. */
    private static Solved byVroom() {
        VroomFiles files = VroomFiles.sample("shipments-breaks");
        long first = files.output().at("/routes/0/steps/0/arrival").asLong();
        return (api, tag, start) -> PlanHandle.store(
                api,
                "tag=" + tag,
                DATE.matcher(files.both().toString())
                        .replaceAll(date -> "" + (Long.parseLong(date.group()) - first + start.getEpochSecond())));
    }

    private SimulatedDay live(Solved solved, SimulatedDay yesterday, Random random) {
        Instant start = clock.instant().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(38));
        clock.set(start.minus(Duration.ofMinutes(30)));
        SimulatedDay day = new SimulatedDay(api, solved, start, random);
        Desk desk = new Desk(day, yesterday, random);
        Duration step = Duration.between(
                        start,
                        Instant.parse(day.plan
                                .stored()
                                .at("/metrics/latestVehicleEndTime")
                                .asText()))
                .dividedBy(STEPS_A_DAY - 1);
        for (int i = 0; i < STEPS_A_DAY; i++) {
            desk.next().ifPresent(change -> api.post(day.plan.path() + change.path(), change.body()));
            day.admit(day.orders());
            day.brief(clock.instant());
            pass(day, step, i % 3 == 1);
        }
        pass(day, Facts.PATIENCE.multipliedBy(2), true);
        return day;
    }

    private void pass(SimulatedDay day, Duration time, boolean isInspected) {
        clock.set(clock.instant().plus(time));
        day.vans.values().forEach(van -> van.driveUntil(clock.instant()));
        if (isInspected) {
            inspect(day.plan.path());
        }
    }

    private void inspect(String plan) {
        JsonNode account = api.read(plan + "/account");
        account.get("lines").forEach(line -> causes.add(line.get("cause").asText()));
        assertThat(account.get("plannedCost").asDouble())
                .isCloseTo(
                        api.read(plan + "?revision=1").at("/metrics/totalCost").asDouble(), within(0.01));
        assertAddsUp(account);
        double ofRoutes = 0;
        for (JsonNode listed : account.get("routes")) {
            JsonNode route = api.read(plan + "/account?vehicleIndex=" + listed.get("vehicleIndex"))
                    .get("routes")
                    .valueStream()
                    .filter(it -> it.has("stops"))
                    .findFirst()
                    .orElseThrow();
            JsonNode progress = api.read("/v1/routes/" + route.get("routeId").asText() + "/progress");
            double penalties = route.get("stops")
                    .valueStream()
                    .mapToDouble(stop -> stop.path("penaltyCost").asDouble())
                    .sum();
            assertAddsUp(route);
            assertThat(route.get("actualCost").asDouble() - penalties)
                    .as("The cost of %s", route)
                    .isCloseTo(progress.at("/route/routeTotalCost").asDouble(), within(0.01));
            assertThat(route.get("missedWindows")
                            .valueStream()
                            .filter(missed -> missed.get("isHard").asBoolean())
                            .map(missed -> missed.get("lateBy")))
                    .containsExactlyInAnyOrderElementsOf(progress.get("stops").findValues("lateBy"));
            assertThat(route.get("missedWindows"))
                    .allMatch(missed -> missed.has("cause")
                            || !missed.get("plannedLateBy").asText().equals("0s"));
            ofRoutes += route.get("actualCost").asDouble();
        }
        assertThat(ofRoutes + account.at("/own/actualCost").asDouble())
                .isCloseTo(account.get("actualCost").asDouble(), within(1e-6));
    }

    private static void assertAddsUp(JsonNode balance) {
        double lines = balance.get("lines")
                .valueStream()
                .mapToDouble(line -> line.get("cost").asDouble())
                .sum();
        assertThat(lines)
                .isCloseTo(
                        balance.get("actualCost").asDouble()
                                - balance.get("plannedCost").asDouble(),
                        within(1e-6));
    }
}
