package dev.routebook.acceptance.harness;

import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An archive of the classes that the service loads, which halves each of the suite's many starts. */
final class ClassData {
    private static List<String> options;

    private ClassData() {}

    /** The first call makes the archive, from a service that does the usual work. A few named tests go without. */
    static synchronized List<String> jvmOptions() {
        if (options == null) {
            options = List.of();
            if (System.getProperty("it.test") == null
                    && Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa"))) {
                Path archive = Scratch.folder().resolve("service.jsa");
                try (Service service = Service.launch()
                        .jvm("-Xlog:cds*=off", "-XX:ArchiveClassesAtExit=" + archive)
                        .start()) {
                    String plan = service.api()
                            .body(Api.bytes(Repository.file("examples/day.json")))
                            .post("/v1/plans")
                            .header("Location");
                    Stream.of(plan, plan + "/response", "/v1/routes", "/v1/stats", "/", "/q/metrics")
                            .forEach(path -> service.api().get(path));
                }
                options = List.of("-Xlog:cds*=off", "-XX:SharedArchiveFile=" + archive);
            }
        }
        return options;
    }
}
