package dev.routebook.persistence.backup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that only its owner can read, and that takes its target's place once it is whole and on disk. */
public final class BackupDraft implements Closeable {
    private final Path target;
    private final Path folder;
    private final Path draft;

    private BackupDraft(Path target) throws IOException {
        this.target = target;
        this.folder = requireNonNull(target.getParent());
        // A temporary file is private from the start.
        this.draft = Files.createTempFile(folder, ".routebook-", ".draft");
        // For Ctrl-C.
        draft.toFile().deleteOnExit();
    }

    /** Refuses a target that holds anything but a backup. */
    public static BackupDraft of(Path target) throws IOException {
        if (!Files.exists(target)) {
            return new BackupDraft(target.toAbsolutePath());
        }
        boolean isEmpty = Files.isRegularFile(target) && Files.size(target) == 0;
        if (!isEmpty && !BackupFile.beginsAsOne(target)) {
            throw new BackupFailure("This is no backup of Routebook, so it isn't replaced. Name another file.");
        }
        return new BackupDraft(target.toRealPath());
    }

    OutputStream open() throws IOException {
        return Files.newOutputStream(draft, WRITE);
    }

    void publish() throws IOException {
        try (FileChannel written = FileChannel.open(draft, WRITE)) {
            written.force(true);
        }
        Files.move(draft, target, ATOMIC_MOVE);
        // Windows can't open a folder.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isReadable(folder)) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
