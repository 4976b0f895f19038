package dev.routebook.acceptance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Where backup and restore find their store, and what they refuse. */
class BackupCommandsIT {
    private static final Path SOUND = Repository.file("acceptance/src/test/resources/backups/format-1.backup");
    private static final String MANIFEST = "routebook-backup.json";
    private static final String TABLES = "select count(*) from pg_tables where schemaname = 'public'";

    private final Path folder = Scratch.folder();
    private final Path backup = folder.resolve("routebook.backup");

    @Test
    void anEmbeddedServerRunsOnlyForTheCommandAndAnEarlierBackupIsReplaced() throws IOException {
        Path data = Postgres.dataDirectory();
        Launch embedded = Service.launch().embeddedDatabase(data);
        Files.copy(SOUND, backup);
        Files.setPosixFilePermissions(backup, PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(embedded.run("restore", SOUND).orFail()).startsWith("Restored 13 plans");
        assertThat(embedded.run("backup", backup).orFail())
                .startsWith("Saved 13 plans")
                .contains(data.toString());

        assertThat(data.resolve("postgres-data/postmaster.pid")).doesNotExist();
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(folder.toFile().list()).containsExactly("routebook.backup");
    }

    @Test
    void theSettingsMayBeInADotEnvFile() throws IOException {
        Database database = Database.fresh();
        database.query("alter role current_user password 'pa$$word'");
        Launch launch = Service.launch();
        Files.writeString(launch.folder().resolve(".env"), """
                QUARKUS_DATASOURCE_JDBC_URL=%s
                QUARKUS_DATASOURCE_USERNAME=%s
                QUARKUS_DATASOURCE_PASSWORD=pa$$word
                """.formatted(database.jdbcUrl(), database.username()));

        assertThat(launch.run("restore", SOUND).orFail()).contains(database.jdbcUrl());
    }

    @Test
    void aFolderWithNoDatabaseIsNotBackedUpNorCreated() {
        Launch launch = Service.launch().embeddedDatabase(folder.resolve("mistyped"));

        assertThat(launch.run("backup", backup).trouble()).contains("no database in", "mistyped");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBackupThatFailsLeavesTheLastOneAndNoOtherFileIsReplaced() throws IOException {
        Database database = Database.fresh();
        Files.copy(SOUND, backup);
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Mine");

        assertThat(on(database).run("backup", backup).trouble()).contains("no store of Routebook");
        assertThat(on(database)
                        .env("QUARKUS_DATASOURCE_PASSWORD", "wrong")
                        .run("backup", backup)
                        .trouble())
                .contains("Can't connect", "password");
        assertThat(on(database).run("backup", notes).trouble()).contains("isn't replaced");

        assertThat(backup).hasSameBinaryContentAs(SOUND);
        assertThat(notes).hasContent("Mine");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aBadFileIsRefusedBeforeADatabaseIsCreated() throws IOException {
        Path data = folder.resolve("data");
        Launch launch = Service.launch().env("ROUTEBOOK_DATA_DIR", data.toString());
        byte[] whole = Files.readAllBytes(SOUND);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;

        Map.of(
                        Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 30)),
                        "cut short or damaged",
                        Files.write(folder.resolve("flipped"), flipped),
                        "cut short or damaged",
                        changed(MANIFEST, text -> text.replace("\"plan_document\"", "\"absent\"")),
                        "cut short or damaged",
                        changed(MANIFEST, text -> text.replace("db/migration/V8", "../V8")),
                        "cut short or damaged",
                        changed(MANIFEST, text -> text.replace("\"format\" : 1", "\"format\" : 999")),
                        "from a later release",
                        changed(MANIFEST, text -> text.replace("V8__", "V999__")),
                        "from a later release",
                        changed(MANIFEST, text -> text.replace("2052632363", "1")),
                        "migration 8 isn't this release's",
                        Repository.file("examples/day.json"),
                        "no backup of Routebook",
                        folder.resolve("absent"),
                        "No such file")
                .forEach((file, why) ->
                        assertThat(launch.run("restore", file).trouble()).contains(why));

        assertThat(data).doesNotExist();
    }

    @Test
    void aRestoreThatFailsHalfwayLeavesNothing() throws IOException {
        Database database = Database.fresh();
        Path orphans = changed("tables/route_progress.tsv", rows -> "");

        assertThat(on(database).run("restore", orphans).trouble()).contains("foreign key");
        assertThat(database.query(TABLES)).isEqualTo("0");
    }

    @Test
    void onlyAnEmptyStoreOfTheBackupsReleaseIsFilled() {
        Database used = Database.fresh();
        on(used).run("restore", SOUND).orFail();
        used.query("update plan set name = 'Since'");
        Database foreign = Database.fresh();
        foreign.query("create table invoice (id integer)");
        Database later = Database.fresh();
        on(later).start().close();

        assertThat(on(used).run("restore", SOUND).trouble()).contains("isn't empty");
        assertThat(on(foreign).run("restore", SOUND).trouble()).contains("aren't Routebook's");
        assertThat(on(later).run("restore", SOUND).trouble()).contains("of another release");

        assertThat(used.query("select count(*) from plan where name = 'Since'")).isEqualTo("13");
        assertThat(foreign.query(TABLES)).isEqualTo("1");
    }

    @Test
    void aTableOfTheUsersOwnIsNeitherRestoredNorEmptied() {
        Database source = Database.fresh();
        on(source).run("restore", SOUND).orFail();
        source.query("create table \"My \"\"notes\" as select id as \"Plan id\" from plan");

        on(source).run("backup", backup).orFail();

        assertThat(on(Database.fresh()).run("restore", backup).orFail())
                .contains("Restored 13 plans", "Left out", "My \"notes");
        source.query("truncate plan, route, event, idempotency_key cascade");
        assertThat(on(source).run("restore", backup).trouble()).contains("aren't Routebook's");
    }

    private static Launch on(Database database) {
        return Service.launch().database(database);
    }

    /** A sound zip, with one entry changed. */
    private Path changed(String name, UnaryOperator<String> change) throws IOException {
        Path file = Files.createTempFile(folder, "changed", ".backup");
        try (InputStream bytes = Files.newInputStream(SOUND);
                ZipInputStream in = new ZipInputStream(bytes);
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String text = new String(in.readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(name) ? change.apply(text) : text).getBytes(UTF_8));
            }
        }
        return file;
    }
}
