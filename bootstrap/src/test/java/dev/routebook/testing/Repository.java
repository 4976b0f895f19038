package dev.routebook.testing;

import dev.routebook.domain.fixtures.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find files. */
public final class Repository {
    private Repository() {}

    /** A file of the repository, by its path from the root. */
    public static Path file(String path) {
        return Path.of(System.getProperty("routebook.root")).resolve(path).normalize();
    }

    /** Something that bootstrap's build makes unless it is told to be quick. Skips the test if it is absent. */
    public static Path shipped(String path) {
        Path file = file("bootstrap/target/" + path);
        Prerequisites.require(Files.exists(file), path + ", from a build without -Dquick");
        return file;
    }

    /** A sample such as {@code corpus/paris.response.json}. Skips the test if the samples are absent. */
    public static Path sample(String path) {
        return Prerequisites.sample(path);
    }
}
