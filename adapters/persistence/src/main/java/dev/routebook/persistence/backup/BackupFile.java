package dev.routebook.persistence.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read to its end, and that this release can restore. */
public final class BackupFile implements Closeable {
    /** Where a zip has the name of its first entry. */
    private static final int FIRST_NAME_OFFSET = 30;

    private static final int MOST_MANIFEST_BYTES = 4 << 20;

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        verify(Manifest.ENTRY);
        try (InputStream in = read(Manifest.ENTRY)) {
            this.manifest = Manifest.parse(in.readNBytes(MOST_MANIFEST_BYTES));
        }
        for (Migration migration : manifest.migrations()) {
            migration.sql();
        }
        for (Table table : manifest.tables()) {
            verify(Manifest.entryOf(table));
        }
    }

    public static BackupFile open(Path file) throws IOException {
        if (!beginsAsOne(file)) {
            throw new BackupFailure("This is no backup of Routebook. Name a file that routebook backup wrote.");
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new BackupFile(zip);
            } catch (IOException | RuntimeException failure) {
                zip.close();
                throw failure;
            }
        } catch (ZipException | EOFException broken) {
            throw BackupFailure.damaged();
        }
    }

    /** True also of a backup that is cut short, or from a later release. */
    static boolean beginsAsOne(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(FIRST_NAME_OFFSET + Manifest.ENTRY.length()), ISO_8859_1);
            return start.startsWith("PK") && start.startsWith(Manifest.ENTRY, FIRST_NAME_OFFSET);
        }
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(Table table) throws IOException {
        return read(Manifest.entryOf(table));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** {@link ZipFile} checks no sums itself. */
    private void verify(String name) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(read(name), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
                throw BackupFailure.damaged();
            }
        }
    }

    private InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw BackupFailure.damaged();
        }
        return zip.getInputStream(entry);
    }
}
