package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The command as a process of its own. */
class ImportIT {
    private static final int PLANS = 200;
    private static final String WRITER = "writer-93b0d6e1f47a2c58";
    private static final String READER = "reader-5c2a8f17e0d4b693";
    private static final String WRONG = "writer-93b0d6e1f47a2c59";

    private final Packaging program = Packaging.underTest();
    private final String name = Api.unique();

    @Test
    void anImportThatIsKilledAndRunAgainStoresEachFileOnce() throws Exception {
        Service service = Service.shared();
        Object[] words = {"import", folderOf(PLANS), "--to", service.baseUri(), "--tag", name};

        try (Connection database = service.database().connect();
                Statement lock = database.createStatement()) {
            // While one file's id is locked, the import can't finish before it is killed.
            lock.execute("select pg_advisory_lock(hashtext('default'), hashtext('" + name + "/99.response.json'))");
            Process first = program.spawn(words);
            try {
                while (first.isAlive() && stored(service).isEmpty()) {
                    Thread.sleep(10);
                }
            } finally {
                first.destroyForcibly().waitFor();
            }
            assertThat(stored(service))
                    .as("Stored before the kill")
                    .isNotEmpty()
                    .doesNotContain("Day 99");
        }

        assertThat(program.run(words).orFail()).contains("there already");
        assertThat(stored(service))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, PLANS).mapToObj(i -> "Day " + i).toList());
    }

    @Test
    void onlyAWritersKeyImportsAndNoKeyIsPrinted() throws IOException {
        Path folder = folderOf(12);
        try (Service service = Service.launch()
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", WRITER)
                .env("ROUTEBOOK_AUTH_READER_KEYS", READER)
                .start()) {
            Object[] words = {"import", folder, "--to", service.baseUri()};
            Map.of("", "needs a key", WRONG, "doesn't accept the key", READER, "forbids this")
                    .forEach((key, cause) -> {
                        Command refused = program.runWith(Map.of("ROUTEBOOK_KEY", key), words);

                        assertThat(refused.status()).isEqualTo(2);
                        assertThat(refused.errors()).hasLineCount(1).contains(cause);
                        assertThat(refused.output() + refused.errors()).doesNotContain(WRONG, READER);
                    });

            assertThat(program.runWith(Map.of("ROUTEBOOK_KEY", WRITER), words))
                    .isEqualTo(new Command(0, "Stored 12 plans.\n", ""));
        }
    }

    private List<String> stored(Service service) {
        return service.api()
                .get("/v1/plans?pageSize=1000&tag=" + name)
                .jsonPath()
                .getList("plans.name");
    }

    private Path folderOf(int plans) throws IOException {
        Path folder = Files.createDirectory(Scratch.folder().resolve(name));
        JsonNode day = Api.parse(Files.readAllBytes(Repository.file("examples/day.json")));
        String label = day.at("/request/label").asText();
        for (int i = 0; i < plans; i++) {
            for (String part : List.of("request", "response")) {
                Files.writeString(
                        folder.resolve(i + "." + part + ".json"),
                        day.get(part).toString().replace(label, "Day " + i));
            }
        }
        return folder;
    }
}
