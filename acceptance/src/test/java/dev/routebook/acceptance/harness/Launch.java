package dev.routebook.acceptance.harness;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How to start a {@link Service}. Unless told otherwise, it gets free loopback ports and a fresh database. */
public final class Launch {
    private final Map<String, String> environment = new HashMap<>(Map.of(
            "QUARKUS_HTTP_PORT",
            String.valueOf(Scratch.freePort()),
            "QUARKUS_MANAGEMENT_PORT",
            String.valueOf(Scratch.freePort()),
            "QUARKUS_MANAGEMENT_HOST",
            "127.0.0.1",
            "ROUTEBOOK_MAP_TILES",
            "none"));
    private final List<String> jvmOptions = new ArrayList<>();
    private final Path folder = Scratch.folder();
    private Packaging packaging = Packaging.underTest();
    private List<String> command = List.of();
    private Database database;

    Launch() {
        // Never the user's own data, whatever a test gets wrong.
        environment.put("XDG_DATA_HOME", folder.toString());
    }

    public Launch env(String name, String value) {
        return env(Map.of(name, value));
    }

    public Launch env(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    public Launch jvm(String... options) {
        jvmOptions.addAll(List.of(options));
        return this;
    }

    public Launch database(Database external) {
        database = external;
        return env(external.environment());
    }

    /** Sets no JDBC URL. Skips the test for the native binary, which has no embedded database. */
    public Launch embeddedDatabase(Path dataDirectory) {
        assumeFalse(packaging == Packaging.NATIVE, "The native binary has no embedded database");
        return env("ROUTEBOOK_DATA_DIR", dataDirectory.toString());
    }

    /** The build that goes into a container image. */
    public Launch image() {
        packaging = Packaging.inImage();
        return this;
    }

    /** Starts the jar through a script. */
    public Launch script(Path script) {
        assumeFalse(packaging == Packaging.NATIVE, "The native binary has no start script");
        command = List.of(script.toString());
        return env("JAVA_OPTS", String.join(" ", Packaging.SHORT_LIVED));
    }

    /** Another build's jar. */
    public Launch jar(Path jar) {
        packaging = Packaging.JAR;
        command = Stream.of(List.of(Packaging.java()), Packaging.SHORT_LIVED, List.of("-jar", jar.toString()))
                .flatMap(List::stream)
                .toList();
        return this;
    }

    /** The process's working directory, which starts empty. */
    public Path folder() {
        return folder;
    }

    /** Returns once the service is ready. */
    public Service start() {
        return spawn().awaitReady();
    }

    /** Returns at once; see {@link Service#awaitReady()}. */
    public Service spawn() {
        if (!environment.containsKey("QUARKUS_DATASOURCE_JDBC_URL") && !environment.containsKey("ROUTEBOOK_DATA_DIR")) {
            database(Database.fresh());
        }
        return Scratch.closeAtExit(new Service(this));
    }

    /** Expects the service to exit with an error in place of starting, and returns what it printed. */
    public String refusedStart() {
        try (Service service = spawn()) {
            return service.awaitRefusal();
        }
    }

    /** Runs a command with these settings, in place of the service. */
    public Command run(Object... words) {
        ProcessBuilder builder = builder();
        Stream.of(words).map(String::valueOf).forEach(builder.command()::add);
        return Command.of(builder);
    }

    Process newProcess(Path log) throws IOException {
        return builder()
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
    }

    private ProcessBuilder builder() {
        ProcessBuilder builder = new ProcessBuilder(
                        new ArrayList<>(command.isEmpty() ? packaging.command(jvmOptions) : command))
                .directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("QUARKUS_") || name.startsWith("ROUTEBOOK_"));
        builder.environment().putAll(environment);
        return builder;
    }

    Database externalDatabase() {
        return database;
    }

    URI baseUri() {
        return loopback("QUARKUS_HTTP_PORT");
    }

    URI managementUri() {
        return packaging.hasManagementPort() ? loopback("QUARKUS_MANAGEMENT_PORT") : baseUri();
    }

    private URI loopback(String portVariable) {
        return URI.create("http://127.0.0.1:" + environment.get(portVariable));
    }
}
