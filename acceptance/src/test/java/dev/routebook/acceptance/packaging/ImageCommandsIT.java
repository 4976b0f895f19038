package dev.routebook.acceptance.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands of the build that has no database. A native image easily loses their options, texts and tables. */
class ImageCommandsIT {
    private static final Path DAY = Repository.file("examples/day.json");

    private final Packaging routebook = Packaging.inImage();
    private final Path folder = Scratch.folder();

    @Test
    void theServiceSaysInOneLineThatItNeedsADatabase() {
        Command start = routebook.run();

        assertThat(start.status()).isOne();
        assertThat((start.output() + start.errors()).lines())
                .singleElement()
                .asString()
                .contains("QUARKUS_DATASOURCE_JDBC_URL", "QUARKUS_DATASOURCE_USERNAME", "QUARKUS_DATASOURCE_PASSWORD");
    }

    @Test
    void aStoreIsRestoredAndBackedUpOnceItsServerIsNamed() {
        Path backup = folder.resolve("routebook.backup");
        Launch external = Service.launch().image().database(Database.fresh());

        external.run("restore", Repository.file("acceptance/src/test/resources/backups/format-1.backup"))
                .orFail();

        assertThat(external.run("backup", backup).orFail()).startsWith("Saved 13 plans");
        assertThat(Service.launch().image().run("restore", backup).trouble()).contains("no embedded database");
    }

    @Test
    void eachCommandWorksWithNoDatabase() throws IOException {
        Path zip = folder.resolve("day.zip");
        Path priced = folder.resolve("priced.json");
        Path page = folder.resolve("day.html");

        routebook.run("export", DAY, "--format", "zip", "-o", zip).orFail();
        routebook.run("recompute", zip, "-o", priced).orFail();
        routebook.run("view", zip, "-o", page).orFail();

        assertThat(routebook.run("check", priced, "--request", DAY).orFail()).contains("no findings in 5 routes");
        assertThat(routebook.run("diff", DAY, zip, "--json").orFail()).contains("\"totalCost\"");
        assertThat(Files.readString(page)).contains("Order 4711", "leaflet");
        assertThat(routebook.run("completion").orFail()).contains("--time-origin", "--fail-on");
        assertThat(routebook.run("--version").orFail()).contains(System.getProperty("routebook.version"));
        assertThat(routebook.run("export", "--help").orFail()).contains("--time-zone", "geojson");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEachEncodingAndWritesUtf8InAnyLocale(String encoding) throws IOException {
        String day = Files.readString(DAY).replace("Order 4734", "Café € 4734");
        Path file = Files.write(folder.resolve("day.json"), day.getBytes(Charset.forName(encoding)));

        assertThat(routebook
                        .runWith(Map.of("LC_ALL", "C"), "export", file, "--format", "csv")
                        .orFail())
                .contains("Café € 4734");
    }

    /** The example's first van leaves at 13:00 UTC, on 2 June 2026. */
    @ParameterizedTest
    @CsvSource({
        "America/Chicago, 2026-06-02 08:00",
        "Asia/Kathmandu, 2026-06-02 18:45",
        "Pacific/Chatham, 2026-06-03 01:45"
    })
    void knowsEveryTimeZoneWhateverTheMachinesIs(String zone, String start) {
        assertThat(routebook
                        .runWith(
                                Map.of("TZ", "Asia/Tokyo"),
                                "export",
                                DAY,
                                "--format",
                                "csv",
                                "--include",
                                "ends",
                                "--time-zone",
                                zone)
                        .orFail()
                        .lines()
                        .skip(1)
                        .findFirst())
                .get()
                .asString()
                .contains(start);
    }
}
