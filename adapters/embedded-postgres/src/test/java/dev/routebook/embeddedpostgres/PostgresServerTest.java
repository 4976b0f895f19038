package dev.routebook.embeddedpostgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresServerTest {
    @TempDir
    static Path parent;

    private final Path folder = parent.resolve("Application Support/routebook");
    private static PostgresServer server;

    /** Tests share a server, until one of them closes it. */
    @BeforeEach
    void startUnlessRunning() throws IOException {
        if (server == null || server.process().isEmpty()) {
            start();
        }
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "listen_addresses, 127.0.0.1",
        "unix_socket_directories, ''",
        "server_encoding, UTF8"
    })
    void isDurableAndLocal(String setting, String value) throws SQLException {
        assertThat(query("show " + setting)).isEqualTo(value);
    }

    @Test
    void asksEveryoneForThePassword() throws SQLException {
        assertThat(query("select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                .isEqualTo("scram-sha-256");
        assertThatThrownBy(() -> DriverManager.getConnection(server.jdbcUrl(), server.username(), "guess"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void tellsOnlyItsOwnerHowToConnect() throws Exception {
        assertThat(folder.resolve("connection.env"))
                .content()
                .contains("PGPORT=" + query("show port"), "PGPASSWORD=" + server.password());
        assertThat(permissions("connection.env")).isEqualTo("rw-------");
        assertThat(permissions("password")).isEqualTo("rw-------");
        assertThat(permissions(".")).isEqualTo("rwx------");
    }

    @Test
    void keepsItsDataAndLeavesNoProcess() throws Exception {
        query("create table kept as select 'Zürich' as city");
        ProcessHandle process = server.process().orElseThrow();

        server.close();
        assertThat(process.info().command()).isEmpty();

        start();
        assertThat(query("select city from kept")).isEqualTo("Zürich");
    }

    @Test
    void aSecondInstanceIsRefusedAndDisturbsNothing() throws SQLException {
        assertThatIOException()
                .isThrownBy(() -> PostgresServer.startIn(folder))
                .withMessageContaining("Another Routebook");
        assertThat(query("select 1")).isEqualTo("1");
    }

    @Test
    void aWatchdogRevivesAKilledServerAtTheSameAddress() throws Exception {
        query("create table committed as select 7 as n");
        Watchdog watchdog = Watchdog.over(server);
        try (watchdog) {
            ProcessHandle killed = server.process().orElseThrow();
            killed.destroyForcibly();

            await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(() -> {
                assertThat(server.process()).isPresent().isNotEqualTo(Optional.of(killed));
                assertThat(query("select n from committed")).isEqualTo("7");
            });
        }
        assertThat(server.process()).isEmpty();
    }

    @Test
    void aStaleProcessIdThatIsNowSomeoneElsesIsLeftAlone() throws Exception {
        server.close();
        Files.writeString(
                folder.resolve("postgres-data/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");

        start();

        assertThat(query("select 1")).isEqualTo("1");
    }

    @Test
    void aServerThatCannotStartSaysWhy() throws Exception {
        server.close();
        Path settings = folder.resolve("postgres-data/postgresql.auto.conf");
        Files.writeString(settings, "shared_buffers = plenty\n");
        try {
            assertThatIOException().isThrownBy(this::start).withMessageContaining("shared_buffers");
        } finally {
            Files.writeString(settings, "");
        }
    }

    @Test
    void aLostPasswordIsNotReplaced() throws Exception {
        server.close();
        Path aside = Files.move(folder.resolve("password"), parent.resolve("password"));
        try {
            assertThatIOException().isThrownBy(this::start).withMessageContaining("\"password\" is missing");
        } finally {
            Files.move(aside, folder.resolve("password"));
        }
    }

    private void start() throws IOException {
        server = PostgresServer.startIn(folder);
    }

    private String permissions(String file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(file)));
    }

    private String query(String sql) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(server.jdbcUrl(), server.username(), server.password());
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            ResultSet row = statement.getResultSet();
            return row.next() ? row.getString(1) : null;
        }
    }
}
