package dev.routebook.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import dev.routebook.testing.Invocation;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import dev.routebook.testing.VroomFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Path DAY = Repository.file("examples/day.json");
    private static final String ESCAPE = "\033";

    @TempDir
    Path folder;

    @Test
    void aSoundPlanGetsItsSummary() {
        Invocation check = Invocation.of("check", DAY);

        assertThat(check.status()).isZero();
        assertThat(check.output()).isEqualTo(DAY + ": no findings in 5 routes with 49 visits.\n");
        assertThat(check.errors()).isEmpty();
    }

    @Test
    void aFindingHasItsPathAndItsLabels() throws IOException {
        Path file = save(
                "late.json",
                VroomFiles.everything()
                        .with("/request/jobs/2/time_windows", "[[0, 999]]")
                        .both());

        assertThat(Invocation.of("check", file).output())
                .contains(file + ": VIOLATION TIME_WINDOW at /routes/1/visits/0 (2, Letter)\n  ")
                .endsWith(": 1 violation in 3 routes with 5 visits.\n");
    }

    @ParameterizedTest
    @CsvSource({"error, 0, 0, 1", "violation, 0, 1, 1", "warning, 1, 1, 1", "never, 0, 0, 0"})
    void failOnMovesTheLine(String line, int warned, int violated, int wrong) throws IOException {
        List<Path> files = List.of(
                save(
                        "a",
                        VroomFiles.everything()
                                .with("/request/jobs/0/time_window", "[0, 9]")
                                .both()),
                save(
                        "b",
                        VroomFiles.everything()
                                .with("/request/vehicles/0/capacity", "[1, 1]")
                                .both()),
                save("c", contradictory()));

        assertThat(files)
                .map(file -> Invocation.of("check", "--fail-on", line, file).status())
                .containsExactly(warned, violated, wrong);
        assertThat(files).map(file -> Invocation.of("check", file).status()).containsExactly(0, 1, 1);
    }

    @Test
    void eachBadFileGetsOneLineAndTheRestGoOn() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((128L << 20) + 1);
        }
        Invocation check = Invocation.of(
                "check",
                "--json",
                folder.resolve("missing"),
                save("cut", "{\"routes\": [\n{"),
                save("empty", ""),
                huge,
                folder,
                DAY);

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.errors().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("missing: No such file"),
                        line -> assertThat(line).contains("cut: At line 2"),
                        line -> assertThat(line).contains("empty: It is empty"),
                        line -> assertThat(line).contains("huge: It is larger than the limit of 128 MiB"),
                        line -> assertThat(line).contains(folder + ": Is a directory"));
        assertThat(check.json().get("file").asText()).isEqualTo(DAY.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek x                         | Did you mean check?
            check x --colour               | It takes --
            check                          | Missing required parameter
            check x --fail-on sometimes    | --fail-on
            check x --time-origin tomorrow | isn't a time such as
            export x                       | --format
            export x --format gpx --include ends | --include goes with --format csv
            export x --format csv --time-zone Mars | Mars
            diff - -                       | Only one file can come from standard input
            recompute - --schedule         | --schedule needs the plan's request
            """)
    void aWrongArgumentGetsOneLine(String words, String cause) {
        Invocation wrong =
                Invocation.with(Api.bytes(PlanHandle.exampleDay().get("response")), false, (Object[]) words.split(" "));

        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.output()).isEmpty();
        assertThat(wrong.errors()).hasLineCount(1).contains(cause);
    }

    @Test
    void aFailureLeavesTheOutputFileAsItWas() throws IOException {
        Path wrong = save("wrong.json", contradictory());
        Path out = save("out.csv", "yesterday's");

        assertThat(Invocation.of("export", wrong, "--format", "csv", "-o", out).errors())
                .hasLineCount(1)
                .contains(" at /routes/0");
        assertThat(out).hasContent("yesterday's");
        assertThat(Invocation.of("export", DAY, "--format", "csv", "-o", out).status())
                .isZero();
        assertThat(out).content().contains("Order 4711");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("wrong.json", "out.csv");
        assertThat(Invocation.of("view", DAY, "-o", folder.resolve("no/page.html"))
                        .errors())
                .contains("page.html: No such file or folder");
    }

    @Test
    void diffIsSilentOnTheSamePlanInAnotherFormAndNamesWhatMoved() throws IOException {
        Path zip = folder.resolve("day.zip");
        Invocation.of("export", DAY, "--format", "zip", "-o", zip);
        Path before = save("a", Plan.of(List.of(PlanHandle.van(0, 1, 2), PlanHandle.van(1, 3))));
        Path after = save("b", Plan.of(List.of(PlanHandle.van(0, 1), PlanHandle.van(1, 2, 3))));

        assertThat(Invocation.of("diff", DAY, zip))
                .extracting(Invocation::status, Invocation::output)
                .containsExactly(0, "");
        assertThat(Invocation.of("diff", before, after).status()).isEqualTo(1);
        assertThat(Invocation.of("diff", before, after).output())
                .contains("S2: moved from Van 0 to Van 1, 15m earlier\n", "S3: on Van 1, 15m later\n");
    }

    @Test
    void aLabelCannotSteerTheTerminalAndColourNeedsOne() {
        String label = "\"\\u001b]0;x\\u0007\\u009b2J\\u202e\\nfake\"";
        byte[] plan = Api.bytes(VroomFiles.everything()
                .with("/request/vehicles/0/description", label)
                .with("/request/vehicles/0/capacity", "[1, 1]")
                .both());

        assertThat(Invocation.with(plan, false, "check", "-").output())
                .doesNotContain(ESCAPE)
                .contains("\\u001b]0;x\\u0007\\u009b2J\\u202e\\u000afake");
        assertThat(Invocation.with(plan, true, "check", "-").output()).contains(ESCAPE + "[31mVIOLATION");
        for (String words :
                List.of("check -", "check - --json", "recompute -", "export - --format csv", "diff " + DAY + " -")) {
            assertThat(Invocation.with(plan, true, (Object[]) words.split(" "))
                            .output()
                            .replaceAll("\033\\[[\\d;]+m", ""))
                    .as(words)
                    .isNotEmpty()
                    .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n\\ufeff]]");
        }
    }

    @Test
    void thereIsHelpAVersionAndCompletion() {
        assertThat(Invocation.of("--help").output())
                .contains("check", "recompute", "diff", "export", "view", "--demo", "Examples:");
        assertThat(Invocation.of("view", "--help").output()).contains("-o plan.html");
        assertThat(Invocation.of("--version").output()).matches("Routebook \\d+\\.\\d+\\.\\d+.*\\R");
        assertThat(Invocation.of("completion").output()).contains("--fail-on", "--include", "complete -F");
    }

    private static JsonNode contradictory() {
        return VroomFiles.everything()
                .with("/response/routes/0/steps/4/arrival", "1500")
                .both();
    }

    private Path save(String name, Object content) throws IOException {
        return Files.write(folder.resolve(name), Api.bytes(content));
    }
}
