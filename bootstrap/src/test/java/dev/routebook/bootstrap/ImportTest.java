package dev.routebook.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.Invocation;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ImportTest {
    private final Api api = Api.underTest();

    /** Also the folder's name, so that no other test has these ids. */
    private final String tag = Api.unique();

    private final JsonNode day = PlanHandle.exampleDay();
    private final JsonNode request = day.get("request");
    private final JsonNode response = day.get("response");
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path top) throws IOException {
        folder = Files.createDirectory(top.resolve(tag));
    }

    @Test
    void everyKindOfFileIsStoredOnceUnderItsPath() throws IOException {
        save("June/Monday.REQUEST.JSON", request);
        save("June/monday.response.json", response);
        save("June/monday.response (1).json", response);
        save("June/whole & more+.json", day);
        save("vroom/a.json", VroomFiles.everything().input());
        save("vroom/b.json", VroomFiles.everything().output());
        save("van.json", PlanHandle.van(0, 1, 2));
        save("June/._monday.response.json", "\0\5\26\7");
        save("notes.txt", "Ask about Monday.");

        Invocation first = run();
        Invocation second = run();

        assertThat(first.errors()).isEmpty();
        assertThat(first.output()).isEqualTo("Stored 4 plans and 1 route. Passed over 1 other file.\n");
        assertThat(second.output()).isEqualTo("Stored 0 plans. 5 were there already. Passed over 1 other file.\n");
        assertThat(List.of(first.status(), second.status())).containsOnly(0);
        assertThat(plans()).hasSize(4);
        assertThat(List.of("monday.response.json", "monday.response (1).json", "whole & more+.json"))
                .allSatisfy(name ->
                        assertThat(requestOf("June/" + name).expect(200)).isEqualTo(request));
        requestOf("vroom/b.json").expect(200);
        assertThat(api.read("/v1/routes?externalId=" + tag + "/van.json").get("routes"))
                .hasSize(1);
    }

    @Test
    void anAccentIsTheSameFromMacOsAndFromWindows() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "Needs file names in UTF-8");
        save("Zürich.request.json", request);
        Path decomposed = save("Zu\u0308rich.response.json", response);
        run();
        Files.move(decomposed, folder.resolve("Zürich.response.json"));

        assertThat(run().output()).isEqualTo("Stored 0 plans. 1 was there already.\n");
        requestOf("Zürich.response.json").expect(200);
    }

    @Test
    void contentTellsOneDaysRequestFromAnothers() throws IOException {
        save("1.json", request);
        save("2.json", nextDay(response));
        save("3.json", nextDay(request));
        save("4.json", response);
        save("5.json", request);

        assertThat(run().status()).isZero();
        assertThat(requestOf("4.json").expect(200)).isEqualTo(request);
        assertThat(requestOf("2.json").expect(200)).isEqualTo(nextDay(request));
    }

    @Test
    void aResponseThatSeveralRequestsFitIsNotStored() throws IOException {
        JsonNode dearer = request.deepCopy();
        ((ObjectNode) dearer.at("/model/vehicles/0")).put("fixedCost", 99);
        save("a.json", request);
        save("b.json", dearer);
        save("c.json", response);

        Invocation run = run();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors()).hasLineCount(1).contains("c.json: 2 requests fit this response: a.json, b.json.");
        assertThat(plans()).isEmpty();
    }

    @Test
    void aFileWithoutItsPartnerIsNamed() throws IOException {
        save("monday.response.json", response);
        save("tuesday.request.json", nextDay(request));

        Invocation run = run();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("monday.response.json: No request in its folder fits"),
                        line -> assertThat(line).contains("tuesday.request.json: This request has no response"));
        requestOf("monday.response.json").expect(404);
    }

    @Test
    void namesThatMisleadGiveWayToContent() throws IOException {
        save("a/input.json", request);
        save("a/output.json", day);
        save("b/scenario.json", day);
        save("b/solution.json", day);

        assertThat(run().status()).isZero();
        requestOf("a/output.json").expect(200);
        assertThat(plans()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"--dry-run, Would store", "--status=active, Stored"})
    void eachBadFileGetsOneLineAndTheRestGoOn(String option, String verb) throws IOException {
        save("a.json", "{\"routes\": [\n{");
        save("b\033[2J.json", "");
        save("c.json", contradictory());
        save("d.request.json", "{\"model\": {");
        save("d.response.json", response);
        Files.createSymbolicLink(folder.resolve("e.request.json"), Path.of("gone"));
        save("e.response.json", response);
        save("f.json", "{\"error\": {\"message\": \"Quota exceeded\"}}");
        save("package.json", "{\"name\": \"planner\"}");
        save("z.json", day);

        Invocation run = run(option);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).endsWith(verb + " 1 plan. Passed over 1 other file. Couldn't store 6 files.\n");
        assertThat(run.errors().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("package.json: Passed over"),
                        line -> assertThat(line).contains("a.json: At line 2"),
                        line -> assertThat(line).contains("b\\u001b[2J.json: It is empty"),
                        line -> assertThat(line).contains("c.json: TRANSITION_", " at /routes/0"),
                        line -> assertThat(line).contains("d.response.json: \"d.request.json\": At line 1"),
                        line -> assertThat(line).contains("e.response.json: ", "e.request.json: No such file"),
                        line -> assertThat(line).contains("f.json: ", "Quota exceeded"));
    }

    @Test
    void whatMayNotBeReadIsNamed() throws IOException {
        Path file = Files.setPosixFilePermissions(save("day.json", day), Set.of());
        assumeFalse(Files.isReadable(file), "This user may read everything");
        Files.setPosixFilePermissions(Files.createDirectory(folder.resolve("locked")), Set.of());

        assertThat(run().errors()).contains("day.json: Permission denied", "locked: Permission denied");
    }

    @Test
    void aFileThatHasChangedLeavesWhatIsStored() throws IOException {
        save("day.json", day);
        run();
        save("day.json", nextDay(day));

        Invocation again = run();

        assertThat(again.status()).isEqualTo(1);
        assertThat(again.errors())
                .hasLineCount(1)
                .contains(plans().get(0).get("id").asText());
        assertThat(plans()).hasSize(1);
    }

    @Test
    void aDryRunShowsThePairsAndStoresNothing() throws IOException {
        save("old.json", day);
        run();
        Path asked = save("a.json", request);
        Path answered = save("b.json", response);
        Path van = save("van.json", PlanHandle.van(0, 1));

        assertThat(run("--dry-run").output().lines())
                .containsExactly(
                        answered + ": a plan, with " + asked,
                        van + ": a lone route",
                        "Would store 1 plan and 1 route. 1 was there already.");
        assertThat(plans()).hasSize(1);
    }

    @Test
    void theStoresOptionsApplyToEachPlan() throws IOException {
        save("mended.json", contradictory());
        save("vroom.json", VroomFiles.everything().both());
        save("van.json", PlanHandle.van(0, 1));
        Object[] options =
                "--fleet imported --tag old --recompute --status draft --time-zone Europe/Paris --time-origin 2026-06-02"
                        .split(" ", -1);

        Invocation run = run(options);

        assertThat(run.errors()).hasLineCount(1).contains("van.json: A lone route can't be a draft");
        assertThat(api.read("/v1/plans?fleet=imported&status=DRAFT&tag=old&from=2026-06-01&tag=" + tag)
                        .get("plans"))
                .map(plan -> plan.get("timeZone").asText())
                .containsExactly("Europe/Paris", "Europe/Paris");
    }

    @Test
    void anOrderOfStopsIsScheduled() throws IOException {
        save("request.json", request);
        save("response.json", "{\"routes\": [{\"visits\": [{\"shipmentIndex\": 0}]}]}");

        assertThat(run().status()).isEqualTo(1);
        assertThat(run("--schedule", "--dry-run").output()).endsWith("Would store 1 plan.\n");
        assertThat(run("--schedule").output()).isEqualTo("Stored 1 plan.\n");
    }

    @Test
    void onlyATerminalGetsAProgressBar() throws IOException {
        save("request.json", request);
        save("response.json", response);

        assertThat(Invocation.with(new byte[0], true, "import", folder, "--to", url())
                        .errors())
                .contains("#] 2 of 2 files")
                .endsWith(" \r");
        assertThat(run().errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIR                                  | Missing required option: '--to=URL'
            DIR --to 127.0.0.1                   | --to must be the service's URL
            DIR --to URL/nowhere                 | doesn't answer as Routebook does
            DIR/none --to URL                    | none: No such file or folder
            DIR/day.json --to URL                | It isn't a folder
            DIR --to URL --fleet North!          | fleet
            DIR --to URL --time-origin 2026-06-02 | needs --time-zone
            """)
    void aWrongArgumentGetsOneLine(String words, String cause) throws IOException {
        save("day.json", day);

        Invocation wrong = Invocation.of(Stream.of(("import " + words).split(" ", -1))
                .map(word -> word.replace("URL", url()).replace("DIR", folder.toString()))
                .toArray());

        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.output()).isEmpty();
        assertThat(wrong.errors()).hasLineCount(1).contains(cause);
    }

    @Test
    void theSamplesAreStoredButForThoseThatContradictThemselves() throws IOException {
        Files.createSymbolicLink(folder.resolve("google"), Repository.sample("corpus"));
        Files.createSymbolicLink(folder.resolve("vroom"), Repository.sample("vroom"));

        Invocation run = run();

        assertThat(run.output()).startsWith("Stored 28 plans.").endsWith("Couldn't store 3 files.\n");
        assertThat(run.errors()).hasLineCount(3).contains("edited-global", "edited-local", "visits-only");
        assertThat(run().output()).startsWith("Stored 0 plans. 28 were there already.");
    }

    private Invocation run(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("import", folder, "--to", url(), "--tag", tag), Stream.of(options))
                .toArray());
    }

    private static String url() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    private List<JsonNode> plans() {
        return api.readAll("/v1/plans?tag=" + tag, "plans");
    }

    private Api.Answer requestOf(String path) {
        JsonNode found =
                api.read("/v1/plans?externalId=" + Api.encode(tag + "/" + path)).get("plans");
        assertThat(found).as(path).hasSize(1);
        return api.get("/v1/plans/" + found.get(0).get("id").asText() + "/request");
    }

    private JsonNode contradictory() {
        JsonNode wrong = day.deepCopy();
        ((ObjectNode) wrong.at("/response/routes/0/transitions/1")).put("totalDuration", "5s");
        return wrong;
    }

    private static JsonNode nextDay(JsonNode json) {
        return Api.parse(
                Api.bytes(json.toString().replace("2026-06-03T", "2026-06-04T").replace("2026-06-02T", "2026-06-03T")));
    }

    private Path save(String name, Object content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, Api.bytes(content));
    }
}
