package dev.routebook.acceptance.operations;

import static dev.routebook.acceptance.operations.Manual.blocks;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the commands that the manual shows, and expects the answers that it shows. */
class ManualIT {
    private static final String PROMPT = "$ ";
    private static final String AS_NATIVE =
            "routebook() { \"$EXAMPLES/../bootstrap/target/image/routebook-runner\" \"$@\"; }\n";

    @Test
    void theTasksGoAsWritten() throws IOException {
        // It makes fleets, which would change the pages that other tests look at.
        try (Service own = Service.launch().start()) {
            assertGoesAsWritten("docs/tasks.md", own);
        }
    }

    @Test
    void theCommandsGoAsWritten() throws IOException {
        assertGoesAsWritten("docs/commands.md", Service.shared());
    }

    private static void assertGoesAsWritten(String page, Service service) throws IOException {
        Prerequisites.program("jq");
        String transcript = blocks(page, "console").collect(joining());
        String script = transcript
                .lines()
                .filter(line -> line.startsWith(PROMPT))
                .map(line -> "cat <<'END'\n" + line + "\nEND\n" + line.substring(PROMPT.length()))
                .collect(joining("\n"));

        assertThat(script).isNotEmpty();
        String own = service.baseUri().toString();
        assertThat(shell(script.replace("http://localhost:8080", own)).replace(own, "http://localhost:8080"))
                .isEqualTo(transcript);
    }

    @Test
    void theReadmesCurlsGiveTheirAnswers() throws IOException {
        String curl = blocks("README.md", "sh")
                .filter(block -> block.startsWith("curl"))
                .findFirst()
                .orElseThrow();
        String shown = blocks("README.md", "json").findFirst().orElseThrow();

        JsonNode stored = Api.parse(shell(curl).getBytes(UTF_8));

        assertShortens(Api.parse(shown.getBytes(UTF_8)), stored, "");
        assertThat(shell("PLAN=" + stored.get("id").asText() + "\n" + Manual.script("README.md", "/edits")))
                .contains("\"change\":\"MOVED\"");
    }

    @Test
    void theReadmesReportGoesToTheDemosDay() throws IOException {
        Prerequisites.program("jq");
        try (Service demo = Service.launch().env("ROUTEBOOK_DEMO", "true").start()) {
            assertThat(shell(Manual.script("README.md", "/reports")
                            .replace("http://localhost:8080", demo.baseUri().toString())))
                    .startsWith("\"UNDER_WAY\"")
                    .contains("\"OPEN\": ");
        }
    }

    private static void assertShortens(JsonNode shown, JsonNode answer, String path) {
        if (shown.isEmpty()) {
            assertThat(answer.at(path)).as(path).isEqualTo(shown);
        }
        for (int i = 0; shown.isArray() && i < shown.size(); i++) {
            assertShortens(shown.get(i), answer, path + "/" + i);
        }
        shown.properties().forEach(field -> assertShortens(field.getValue(), answer, path + "/" + field.getKey()));
    }

    private static String shell(String script) {
        Prerequisites.program("curl");
        return Command.runWith(
                        Map.of(
                                "EXAMPLES",
                                Repository.file("examples").toString(),
                                "no_proxy",
                                "*",
                                "PATH",
                                Repository.file("bootstrap/src/distribution") + ":" + System.getenv("PATH"),
                                "ROUTEBOOK_JAR",
                                Repository.file("bootstrap/target/quarkus-app/quarkus-run.jar")
                                        .toString()),
                        Prerequisites.program("bash"),
                        "-ec",
                        "ln -s \"$EXAMPLES\" examples\n" + (Packaging.underTest() == Packaging.NATIVE ? AS_NATIVE : "")
                                + script.replace("http://localhost:8080", address()))
                .orFail();
    }

    private static String address() {
        return Service.shared().baseUri().toString();
    }
}
