package dev.routebook.acceptance.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The release at commit 57ca8ff. */
final class FirstRelease {
    private static final String COMMIT = "57ca8ff";

    private FirstRelease() {}

    /** Its own jar, which {@code .ci/install} builds. A checkout without its history can't have it, even in CI. */
    static Service start(Database database) {
        Path jar = Repository.file(".ci/releases/" + COMMIT + "/quarkus-run.jar");
        if (!Files.exists(jar)) {
            assumeTrue(
                    Command.run(Prerequisites.program("git"), "-C", Repository.file("."), "cat-file", "-e", COMMIT)
                                    .status()
                            == 0,
                    "Needs the repository's history");
            Prerequisites.require(false, "the first release, which .ci/install builds");
        }
        return Service.launch().jar(jar).database(database).start();
    }

    /** A file that {@link FirstReleaseRecording} made. */
    static Path recorded(String name) {
        return Repository.file("acceptance/src/test/resources/released/" + COMMIT + "/" + name + ".gz");
    }

    static String read(String name) throws IOException {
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
