package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The embedded database starts and stops with the service, and only when it is needed. */
class EmbeddedDatabaseIT {
    private static final Path DATA = Scratch.folder().resolve("my data");

    @Test
    void oneServiceOwnsItFromStartToStop() throws IOException {
        try (Service service = Service.launch().embeddedDatabase(DATA).start()) {
            assertThat(service.logs())
                    .contains("Keeping data in " + DATA, "Routebook is ready at " + service.baseUri())
                    .doesNotContain(Files.readString(DATA.resolve("password")).strip());

            assertThat(Service.launch().embeddedDatabase(DATA).refusedStart())
                    .startsWith("Can't start the embedded PostgreSQL in " + DATA)
                    .contains("Another Routebook is using this folder", "ROUTEBOOK_DATA_DIR")
                    .doesNotContain("\tat ");

            service.management().get("/q/health/ready").then().statusCode(200);
            assertThat(DATA.resolve("postgres-data/postmaster.pid")).exists();
        }
        assertThat(DATA.resolve("postgres-data/postmaster.pid")).doesNotExist();
    }

    @Test
    void itStopsWhenTheServiceFailsToStart() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String output = Service.launch()
                    .embeddedDatabase(DATA)
                    .env("QUARKUS_HTTP_PORT", String.valueOf(taken.getLocalPort()))
                    .refusedStart();

            assertThat(output).contains("Keeping data in", "in use");
        }
        assertThat(DATA.resolve("postgres-data/postmaster.pid")).doesNotExist();
    }

    @Test
    void aUrlInAConfigurationFileKeepsItFromStarting() throws IOException {
        Path unused = Scratch.folder().resolve("unused");
        Launch launch = Service.launch().embeddedDatabase(unused);
        Database external = Database.fresh();
        Files.writeString(
                Files.createDirectory(launch.folder().resolve("config")).resolve("application.properties"),
                """
                %%prod.quarkus.datasource.jdbc.url=%s
                quarkus.datasource.username=%s
                quarkus.datasource.password=%s
                """.formatted(external.jdbcUrl(), external.username(), external.password()));

        launch.start().stop();

        assertThat(unused).doesNotExist();
    }

    @Test
    void aFileInPlaceOfTheFolderIsExplained() throws IOException {
        Path file = Files.createFile(Scratch.folder().resolve("plan.json"));

        assertThat(Service.launch().embeddedDatabase(file).refusedStart()).contains(file + " is not a folder");
    }
}
