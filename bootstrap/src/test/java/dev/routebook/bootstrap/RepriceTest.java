package dev.routebook.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.testing.Api;
import dev.routebook.testing.Invocation;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example's day uses four vans, at a fixed cost of 60 each. */
@QuarkusTest
class RepriceTest {
    private static final int MORE_THAN_A_PAGE = 51;

    private final Api api = Api.underTest();
    private final String tag = Api.unique();

    @Test
    void theSumsCoverEveryPageAndASecondRunChangesNothing() {
        for (int i = 0; i < MORE_THAN_A_PAGE; i++) {
            store("");
        }

        Invocation first = run("--fixed-cost", "70");

        assertThat(first.errors()).isEmpty();
        assertThat(first.status()).isZero();
        assertThat(rows(first))
                .contains("model.vehicles.fixed_cost 12240.00 14280.00 +2040.00")
                .endsWith("Total 69447.09 71487.09 +2040.00", "Changed 51 of 51 plans.");
        assertThat(rows(run("--fixed-cost", "70"))).endsWith("Total 71487.09 71487.09 0.00", "Changed 0 of 51 plans.");
    }

    @Test
    void aDryRunGivesTheSumsAndMakesNoRevision() {
        PlanHandle plan = store("");

        assertThat(rows(run("--vehicle", "Van 1", "--fixed-cost", "50", "--dry-run")))
                .endsWith("Total 1361.71 1351.71 -10.00", "Would change 1 of 1 plan.");
        assertThat(plan.read().get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void eachOptionSetsItsOwnPrice() {
        PlanHandle plan = store("");

        run("--cost-per-hour", "1", "--cost-per-traveled-hour", "2", "--cost-per-kilometer", "0.3");

        assertThat(List.of("costPerHour", "costPerTraveledHour", "costPerKilometer"))
                .map(price ->
                        plan.read("/request").at("/model/vehicles/0/" + price).asDouble())
                .containsExactly(1.0, 2.0, 0.3);
    }

    @Test
    void pricesComeFromAFile() {
        store("");
        String prices =
                "{\"prices\": [{\"vehicleIndex\": 0, \"fixedCost\": 61}, {\"vehicleLabel\": \"Van 2\", \"fixedCost\": 62}]}";

        assertThat(rows(Invocation.with(Api.bytes(prices), false, words("--prices", "-"))))
                .contains("model.vehicles.fixed_cost 240.00 243.00 +3.00");
    }

    @Test
    void aPriceThatMatchesNoVehicleIsPointedOut() {
        store("");

        Invocation run = run("--vehicle", "van 1", "--fixed-cost", "70");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors()).hasLineCount(1).contains("No vehicle matched a price");
        assertThat(run().status()).isZero();
    }

    @Test
    void aPlanThatIsPassedOverIsNamed() {
        store("");
        PlanHandle bare = PlanHandle.store(
                api,
                "name=No%E2%80%AErequest&tag=" + tag,
                PlanHandle.exampleDay().get("response"));

        Invocation run = run("--fixed-cost", "70");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).endsWith("Changed 1 of 1 plan. Passed over 1 plan.\n");
        assertThat(run.errors()).hasLineCount(1).contains("Passed over " + bare.id() + " (No\\u202erequest): ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --name Early                                     | 1 of 1 plan.
            --search ear                                     | 1 of 1 plan.
            --status draft                                   | 1 of 1 plan.
            --fleet repriced                                 | 1 of 1 plan.
            --from 2026-06-02 --until 2026-06-02             | 2 of 2 plans.
            --from 2026-06-04                                | No plan matches the filters.
            --until 2026-06-01                               | No plan matches the filters.
            --until 2026-06-02 --time-zone Pacific/Kiritimati | No plan matches the filters.
            --external-id none                               | No plan matches the filters.
            """)
    void filtersChooseThePlans(String filter, String end) {
        store("");
        store("&name=Early&status=DRAFT&fleet=repriced");

        Invocation reprice = run(("--dry-run --fixed-cost 70 " + filter).split(" ", -1));

        assertThat(reprice.output()).endsWith(end + "\n");
        assertThat(reprice.status()).isEqualTo(end.startsWith("No plan") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vehicle Van              | --vehicle needs a price
            --fixed-cost 0,5           | --fixed-cost
            --fixed-cost -1            | fixedCost
            --prices - --fixed-cost 1  | Put them all in the file
            --prices missing.json      | missing.json: No such file
            --prices -                 | standard input: It is empty
            --from yesterday           | yesterday
            """)
    void aWrongArgumentGetsOneLine(String options, String cause) {
        Invocation wrong = run(options.split(" ", -1));

        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.output()).isEmpty();
        assertThat(wrong.errors()).hasLineCount(1).contains(cause);
    }

    private PlanHandle store(String more) {
        return PlanHandle.store(api, "tag=" + tag + more, PlanHandle.exampleDay());
    }

    private Invocation run(String... options) {
        return Invocation.of(words(options));
    }

    private Object[] words(String... options) {
        return Stream.concat(
                        Stream.of("reprice", "--to", "http://127.0.0.1:" + RestAssured.port, "--tag", tag),
                        Stream.of(options))
                .toArray();
    }

    private static List<String> rows(Invocation run) {
        return run.output().lines().map(line -> line.replaceAll(" +", " ")).toList();
    }
}
