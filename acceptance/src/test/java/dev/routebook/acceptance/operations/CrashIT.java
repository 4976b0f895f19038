package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** kill -9 during concurrent writes: every acknowledged plan is whole, and none is half stored. */
@Order(1)
@Execution(ExecutionMode.CONCURRENT)
class CrashIT {
    private interface Crash {
        void happen() throws IOException;
    }

    @Test
    void withTheEmbeddedDatabase() throws Exception {
        Path data = Postgres.dataDirectory();
        try (Service service = Service.launch().embeddedDatabase(data).start()) {
            Crash ofTheService = () -> {
                service.kill();
                service.restart();
            };
            Crash ofPostgres = () -> Postgres.kill(server(data));
            Crash ofItsMainProcess = () -> server(data).destroyForcibly();
            Crash ofBoth = () -> {
                service.process().destroyForcibly();
                Postgres.kill(server(data));
                service.restart();
            };

            survives(service, List.of(ofTheService, ofPostgres, ofBoth, ofItsMainProcess, ofTheService, ofPostgres));
        }
    }

    @Test
    void withAnExternalDatabase() throws Exception {
        try (Postgres postgres = Postgres.startOwn();
                Service service =
                        Service.launch().database(postgres.newDatabase()).start()) {
            Crash ofTheService = () -> {
                service.kill();
                service.restart();
            };
            Crash ofPostgres = () -> {
                postgres.kill();
                postgres.start();
            };

            survives(service, List.of(ofPostgres, ofTheService, ofPostgres, ofTheService, ofPostgres));
        }
    }

    private static void survives(Service service, List<Crash> crashes) throws Exception {
        try (Writers writers = new Writers(service)) {
            writers.awaitProgress();
            for (Crash crash : crashes) {
                int retriesBefore = writers.retries();
                crash.happen();
                writers.awaitRetryAfter(retriesBefore);
                writers.awaitProgress();
            }
            StoreAudit.assertHoldsExactly(service, writers.finish());
        }
        assertThat(service.logs()).doesNotContain(SamplePlan.LABEL_PREFIX);
    }

    private static ProcessHandle server(Path data) throws IOException {
        String pid =
                Files.readAllLines(data.resolve("postgres-data/postmaster.pid")).get(0);
        return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    }
}
