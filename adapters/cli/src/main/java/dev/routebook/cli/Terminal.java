package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Help.Ansi;

/**
 * The standard streams. Text goes out as UTF-8, whatever the locale.
 *
 * @param isScreen whether a person sees the standard output as it is written
 * @param errorsAreOnScreen the same for standard error, where a line can then be redrawn
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream errors,
        boolean isScreen,
        boolean hasColour,
        boolean errorsAreOnScreen) {
    private static final int STANDARD_OUTPUT = 1;
    private static final int STANDARD_ERROR = 2;

    public static Terminal ofProcess() {
        boolean isScreen = writesToScreen(STANDARD_OUTPUT);
        return new Terminal(
                System.in,
                // System.out would hide a full disk.
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                isScreen,
                isScreen
                        && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                        && !"dumb".equals(System.getenv("TERM")),
                writesToScreen(STANDARD_ERROR));
    }

    void complain(String line) {
        errors.println("routebook: " + Harmless.line(line));
    }

    PrintWriter helpWriter() {
        return new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
    }

    /** Java's own test also wants the input to be a terminal, which a piped plan isn't. */
    private static boolean writesToScreen(int stream) {
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Ansi.AUTO.enabled() && !Files.isRegularFile(Path.of("/dev/fd/" + stream));
        }
    }
}
