package dev.routebook.embeddedpostgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.file.PathUtils;

/** The folder that holds a server's programs, data and password. One process at a time may have it open. */
record DataDirectory(Path root, FileChannel lock) implements Closeable {
    private static final String CLUSTER = "postgres-data";

    // Closing any channel to a file drops the process's lock on it, so a second attempt must not get that far.
    private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

    static final class InUse extends IOException {
        private static final long serialVersionUID = 1;

        InUse() {
            super("Another Routebook is using this folder. Stop it, or choose another folder.");
        }
    }

    /** False for a folder that this user may not look into, so that opening it says so. */
    static boolean lacksDatabase(Path folder) {
        return Files.notExists(folder.resolve(CLUSTER));
    }

    static DataDirectory open(Path path) throws IOException {
        Path root = (Files.isDirectory(path) ? path : createPrivateFolder(path)).toRealPath();
        if (!OPEN_HERE.add(root)) {
            throw new InUse();
        }
        try {
            FileChannel lock = FileChannel.open(root.resolve("lock"), Set.of(CREATE, WRITE), only("rw-------"));
            if (lock.tryLock() == null) {
                lock.close();
                throw new InUse();
            }
            return new DataDirectory(root, lock);
        } catch (IOException e) {
            OPEN_HERE.remove(root);
            throw e;
        }
    }

    Path programs() {
        return root.resolve("postgres-programs");
    }

    Path cluster() {
        return root.resolve(CLUSTER);
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    /** Reads the password, or makes one if there is no database yet. */
    String password() throws IOException {
        if (!Files.exists(cluster())) {
            byte[] secret = new byte[24];
            new SecureRandom().nextBytes(secret);
            writePrivate(passwordFile(), HexFormat.of().formatHex(secret) + "\n");
        } else if (!Files.exists(passwordFile())) {
            throw new IOException("The file \"password\" is missing. Restore it from the same backup as the data.");
        }
        return Files.readString(passwordFile()).strip();
    }

    /** Replaces a file in one durable step, readable by its owner alone. */
    void writePrivate(Path file, String text) throws IOException {
        Path draft = draftOf(file);
        try (FileChannel channel = FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), only("rw-------"))) {
            channel.write(UTF_8.encode(text));
            channel.force(true);
        }
        publish(draft, file);
    }

    /** A free name beside the target, so that work that is cut short never passes for finished. */
    Path draftOf(Path target) throws IOException {
        Path draft = target.resolveSibling(target.getFileName() + ".draft");
        deleteTree(draft);
        return draft;
    }

    void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, ATOMIC_MOVE);
        if (Platform.current() != Platform.WINDOWS) {
            try (FileChannel folder = FileChannel.open(root)) {
                folder.force(true);
            }
        }
    }

    static Path createPrivateFolder(Path path) throws IOException {
        return Files.createDirectories(path, only("rwx------"));
    }

    static void deleteTree(Path path) throws IOException {
        if (Files.exists(path)) {
            PathUtils.delete(path);
        }
    }

    @Override
    public void close() throws IOException {
        if (lock.isOpen()) {
            lock.close();
            OPEN_HERE.remove(root);
        }
    }

    /** On Windows, files take their folder's access list, which is private under the user's profile. */
    private static FileAttribute<?>[] only(String permissions) {
        return Platform.current() == Platform.WINDOWS
                ? new FileAttribute<?>[0]
                : new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                };
    }
}
