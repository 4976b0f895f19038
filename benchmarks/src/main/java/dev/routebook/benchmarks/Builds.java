package dev.routebook.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Earlier builds of the service, made from the repository's history when they are first wanted. */
final class Builds {

    static final Path CURRENT = Path.of("bootstrap/target/quarkus-app/quarkus-run.jar");

    private Builds() {}

    static Path beforeEvents() throws IOException, InterruptedException {
        return of("before-events", "$(git log --format=%H --diff-filter=A -- '*/V5__*.sql')^");
    }

    private static Path of(String name, String commit) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("benchmarks/target/builds", name));
        Path jar = folder.resolve(CURRENT);
        if (!Files.exists(jar)) {
            String build = "git archive \"" + commit + "\" | tar -x -C \"$0\" && cd \"$0\""
                    + " && ./mvnw --quiet --batch-mode -Dquick -DskipTests -pl bootstrap -am package >&2";
            if (new ProcessBuilder("sh", "-c", build, folder.toString())
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("The build " + name + " failed.");
            }
        }
        return jar;
    }
}
