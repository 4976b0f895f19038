package dev.routebook.acceptance.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A release: its jar, and what a {@link Recording} of it left. */
enum Release {
    FIRST("57ca8ff"),
    SECOND("fd131ea");

    static final String DUMP = "dump.sql.gz";
    static final String ANSWERS = "answers.json.gz";

    private final String commit;

    Release(String commit) {
        this.commit = commit;
    }

    /** Its own jar, which {@code .ci/install} builds. */
    Service start(Database database) {
        Path jar = Repository.file(".ci/releases/" + commit + "/quarkus-run.jar");
        Prerequisites.require(Files.exists(jar), "the release's jar, from: bash .ci/install " + commit);
        return Service.launch().jar(jar).database(database).start();
    }

    /** A new database as the release left it. */
    Database restore() throws IOException {
        Database database = Database.fresh();
        database.query(read(DUMP));
        return madeYoung(database);
    }

    /** Renews what expires, so that a recording doesn't age. */
    Database madeYoung(Database database) {
        database.query("update idempotency_key set create_time = now()");
        if (this != FIRST) {
            database.query("update event set time = now(); update driver_link set expire_time = now() + '1 day'");
        }
        return database;
    }

    JsonNode answers() throws IOException {
        return Api.JSON.readTree(read(ANSWERS));
    }

    /** What later rules have put right in its answers, a line for each. Lines that start with {@code #} say why. */
    List<String> corrections() throws IOException {
        return Files.readAllLines(recorded("corrections.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    Path recorded(String name) {
        return Repository.file("acceptance/src/test/resources/released/" + commit + "/" + name);
    }

    Path openApiDocument() {
        return Repository.file("bootstrap/src/test/resources/released/openapi-" + commit + ".yaml");
    }

    private String read(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(recorded(name)))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** An answer's body as text. A zip's is that of its files. */
    static String text(Response answer) throws IOException {
        if (!answer.contentType().contains("zip")) {
            return new String(answer.asByteArray(), UTF_8);
        }
        StringBuilder files = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(answer.asInputStream())) {
            for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
                files.append(file.getName()).append('\n').append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files.toString();
    }
}
