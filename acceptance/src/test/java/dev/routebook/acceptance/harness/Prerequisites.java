package dev.routebook.acceptance.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a test needs beyond a JDK. Without it the test is skipped, except in CI, where it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void require(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, "CI must provide " + what);
        }
        assumeTrue(present, "Needs " + what);
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        Optional<Path> program = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
        require(program.isPresent(), name + " on the PATH");
        return program.orElseThrow();
    }
}
