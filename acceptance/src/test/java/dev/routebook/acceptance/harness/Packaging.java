package dev.routebook.acceptance.harness;

import dev.routebook.testing.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A form in which the build ships the service. */
public enum Packaging {
    /** What {@code ./run} and the distribution start. */
    JAR,
    /** What the JVM image holds: no embedded database, and health and metrics on a management port. */
    IMAGE_JAR,
    /** The same as {@link #IMAGE_JAR}, compiled by GraalVM. */
    NATIVE;

    /** These services live for seconds, too briefly for the optimizing compiler to pay. The API tests verify their classes. */
    static final List<String> SHORT_LIVED = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xms256m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    /** What this run of the suite tests. */
    public static Packaging underTest() {
        return Boolean.getBoolean("routebook.native") ? NATIVE : JAR;
    }

    /** What this run of the suite would put into a container image. */
    public static Packaging inImage() {
        return underTest() == NATIVE ? NATIVE : IMAGE_JAR;
    }

    /** Runs a command of the command line. */
    public Command run(Object... words) {
        return runWith(Map.of(), words);
    }

    public Command runWith(Map<String, String> environment, Object... words) {
        return Command.runWith(
                environment,
                Stream.concat(command(List.of()).stream(), Stream.of(words)).toArray());
    }

    /** Starts a command, and drops what it prints. */
    public Process spawn(Object... words) {
        ProcessBuilder builder = new ProcessBuilder(command(List.of()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Stream.of(words).map(String::valueOf).forEach(builder.command()::add);
        return Scratch.unchecked(builder::start);
    }

    boolean hasManagementPort() {
        return this != JAR;
    }

    List<String> command(List<String> jvmOptions) {
        List<String> command = new ArrayList<>();
        if (this == NATIVE) {
            command.add(
                    Repository.file("bootstrap/target/image/routebook-runner").toString());
            jvmOptions.stream()
                    .filter(option -> option.matches("-(D|Xm|Xss).*"))
                    .forEach(command::add);
        } else {
            command.add(java());
            command.addAll(SHORT_LIVED);
            command.addAll(this == JAR ? ClassData.jvmOptions() : List.of());
            command.addAll(jvmOptions);
            command.addAll(List.of("-jar", jar().toString()));
        }
        return command;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private Path jar() {
        return this == JAR
                ? Repository.file("bootstrap/target/quarkus-app/quarkus-run.jar")
                : Repository.shipped("image/quarkus-app/quarkus-run.jar");
    }
}
