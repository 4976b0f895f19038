package dev.routebook.cli.folder;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** @param id its path from the name of the folder given, spelt the same on every system */
public record FoundFile(Path path, String id) {
    public String name() {
        return id.substring(folder().length());
    }

    /** With its last slash. */
    public String folder() {
        return id.substring(0, id.lastIndexOf('/') + 1);
    }

    /** @throws BadFile if it can't be read, or is empty or too large */
    public Bytes bytes() {
        int limit = Limits.DEFAULT.bodyBytes();
        try {
            if (Files.size(path) > limit) {
                throw new BadFile(path, "It is larger than the limit of " + (limit >> 20) + " MiB.");
            }
            byte[] bytes = Files.readAllBytes(path);
            if (bytes.length == 0) {
                throw new BadFile(path, "It is empty.");
            }
            return Bytes.of(bytes);
        } catch (IOException fault) {
            throw BadFile.of(path, fault);
        }
    }
}
