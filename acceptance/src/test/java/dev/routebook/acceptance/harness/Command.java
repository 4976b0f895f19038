package dev.routebook.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that has run to its end. */
public record Command(int status, String output, String errors) {
    public static Command run(Object... words) {
        return runWith(Map.of(), words);
    }

    public static Command runWith(Map<String, String> environment, Object... words) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(words).map(String::valueOf).toList())
                .directory(Scratch.folder().toFile());
        builder.environment().putAll(environment);
        return of(builder);
    }

    static Command of(ProcessBuilder builder) {
        Path folder = Scratch.folder();
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
        return Scratch.unchecked(() -> {
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(builder.command() + " did not end");
            }
            return new Command(
                    process.exitValue(),
                    new String(Files.readAllBytes(output), UTF_8),
                    new String(Files.readAllBytes(errors), UTF_8));
        });
    }

    /** Expects success, and returns the output. */
    public String orFail() {
        assertThat(status).as("Exit status after:%n%s%s", output, errors).isZero();
        return output;
    }

    /** Expects a command's status for trouble, and returns the one line that says why. */
    public String trouble() {
        assertThat(status).as("Exit status after:%n%s%s", output, errors).isEqualTo(2);
        assertThat(errors).hasLineCount(1);
        return errors;
    }
}
