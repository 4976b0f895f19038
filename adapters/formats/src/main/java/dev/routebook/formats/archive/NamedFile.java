package dev.routebook.formats.archive;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;
import java.util.function.Function;

/** @param name empty for the body itself */
public record NamedFile(String name, Bytes bytes) {
    /** Reads the bytes, so that a refusal names the file. */
    public <T> T read(Function<Bytes, T> reader) {
        try {
            return reader.apply(bytes);
        } catch (Unreadable refusal) {
            throw name.isEmpty() ? refusal : refusal.in(name);
        }
    }
}
