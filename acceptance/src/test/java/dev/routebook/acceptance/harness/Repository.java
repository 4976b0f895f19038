package dev.routebook.acceptance.harness;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find files. */
public final class Repository {
    private Repository() {}

    /** A file of the repository, by its path from the root. */
    public static Path file(String path) {
        return Path.of(System.getProperty("routebook.root")).resolve(path).normalize();
    }

    /** A sample such as {@code corpus/paris.response.json}. Skips the test if the samples are absent. */
    public static Path sample(String path) {
        Path sample =
                Path.of(System.getProperty("routebook.samples")).resolve(path).normalize();
        Prerequisites.require(Files.exists(sample), sample.toString());
        return sample;
    }
}
