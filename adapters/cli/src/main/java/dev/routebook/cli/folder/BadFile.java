package dev.routebook.cli.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or folder that can't be used. */
public final class BadFile extends RuntimeException {
    private final transient Path path;
    private final String reason;

    public BadFile(Path path, String reason) {
        super(path + ": " + reason, null, false, false);
        this.path = path;
        this.reason = reason;
    }

    public static BadFile of(Path path, IOException fault) {
        return new BadFile(path, cause(fault) + ".");
    }

    public Path path() {
        return path;
    }

    public String reason() {
        return reason;
    }

    private static @Nullable String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "No such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "Permission denied";
        }
        return fault instanceof FileSystemException refusal ? refusal.getReason() : fault.getMessage();
    }
}
