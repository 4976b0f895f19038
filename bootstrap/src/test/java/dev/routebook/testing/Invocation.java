package dev.routebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.bootstrap.Program;
import dev.routebook.cli.Routebook;
import dev.routebook.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** A command, run by the native binary if that is under test, and otherwise in this JVM. */
// Never compared.
@SuppressWarnings("ArrayRecordComponent")
public record Invocation(int status, byte[] bytes, String errors) {

    public static Invocation of(Object... words) {
        return with(new byte[0], false, words);
    }

    public static Invocation with(byte[] input, boolean onScreen, Object... words) {
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        String binary = System.getProperty("native.image.path");
        return binary == null ? here(input, onScreen, arguments) : by(binary, input, arguments);
    }

    private static Invocation by(String binary, byte[] input, String[] arguments) {
        ProcessBuilder command = new ProcessBuilder(binary);
        command.command().addAll(List.of(arguments));
        try {
            Process process = command.start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            byte[] output = process.getInputStream().readAllBytes();
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
            return new Invocation(process.onExit().join().exitValue(), output, errors);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static Invocation here(byte[] input, boolean onScreen, String[] arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = Routebook.execute(
                new Terminal(
                        new ByteArrayInputStream(input),
                        out,
                        new PrintStream(errors, true, UTF_8),
                        onScreen,
                        onScreen,
                        onScreen),
                new Program(),
                arguments);
        return new Invocation(status, out.toByteArray(), errors.toString(UTF_8));
    }

    public String output() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() {
        return Api.parse(bytes);
    }
}
