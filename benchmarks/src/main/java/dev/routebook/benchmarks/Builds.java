package dev.routebook.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds of the service, and the ways to start them. Earlier ones are made from the repository's history when they are first wanted. */
final class Builds {

    static final Path CURRENT = Path.of("bootstrap/target/quarkus-app/quarkus-run.jar");

    private static final String HEAP = "-Xmx1g";
    private static final String EVENTS_ADDED = "$(git log --format=%H --diff-filter=A -- '*/V5__*.sql')";

    private Builds() {}

    /** As users start it: the service on a heap of 1 GiB, or a command. */
    static ProcessBuilder launcher(String... words) {
        ProcessBuilder launcher = clean("bootstrap/src/distribution/routebook", List.of(words));
        launcher.environment()
                .putAll(Map.of(
                        "ROUTEBOOK_JAR",
                        CURRENT.toAbsolutePath().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        HEAP));
        return launcher;
    }

    /** As the first release's launcher starts a jar. */
    static ProcessBuilder plain(Path jar) {
        return java(List.of(HEAP, "-jar", jar.toString()));
    }

    /** With the launcher's options but not its class data, as in the JVM image. */
    static ProcessBuilder tuned(String... options) {
        ProcessBuilder launch = plain(CURRENT);
        launch.command().add(1, "@bootstrap/src/distribution/service.options");
        launch.command().addAll(2, List.of(options));
        return launch;
    }

    static ProcessBuilder java(List<String> words) {
        return clean(Path.of(System.getProperty("java.home"), "bin", "java").toString(), words);
    }

    static Path firstRelease() throws IOException, InterruptedException {
        return of("first-release", "57ca8ff");
    }

    static Path beforeEvents() throws IOException, InterruptedException {
        return of("before-events", EVENTS_ADDED + "^");
    }

    /** Later gains would hide what events cost. */
    static Path justAfterEvents() throws IOException, InterruptedException {
        return of("after-events", EVENTS_ADDED);
    }

    private static ProcessBuilder clean(String program, List<String> words) {
        ProcessBuilder process = new ProcessBuilder(program);
        process.command().addAll(words);
        process.environment().keySet().removeIf(name -> name.startsWith("QUARKUS_") || name.startsWith("ROUTEBOOK_"));
        return process;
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
