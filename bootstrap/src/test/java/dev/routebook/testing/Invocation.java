package dev.routebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.bootstrap.Program;
import dev.routebook.cli.Routebook;
import dev.routebook.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** A command, run in this JVM. */
// Never compared.
@SuppressWarnings("ArrayRecordComponent")
public record Invocation(int status, byte[] bytes, String errors) {

    public static Invocation of(Object... words) {
        return with(new byte[0], false, words);
    }

    public static Invocation with(byte[] input, boolean onScreen, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = Routebook.execute(
                new Terminal(
                        new ByteArrayInputStream(input), out, new PrintStream(errors, true, UTF_8), onScreen, onScreen),
                new Program(),
                Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toByteArray(), errors.toString(UTF_8));
    }

    public String output() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() {
        return Api.parse(bytes);
    }
}
