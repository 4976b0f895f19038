package dev.routebook.embeddedpostgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.SystemUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path into the data directory. */
record Programs(DataDirectory directory) {
    /** Whether the programs are there at all, be they of this release or an earlier one. */
    boolean arePresent() {
        return Files.exists(path("pg_ctl"));
    }

    /** Unpacks the programs unless these very ones are there already. None of them may be running. */
    void install() throws IOException {
        URL archive = archive();
        CRC32C crc = new CRC32C();
        crc.update(IOUtils.toByteArray(archive));
        String checksum = "checksum-" + Long.toHexString(crc.getValue());
        if (arePresent() && Files.exists(directory.programs().resolve(checksum))) {
            return;
        }
        Path draft = DataDirectory.createPrivateFolder(directory.draftOf(directory.programs()));
        unpack(archive, draft);
        Files.createFile(draft.resolve(checksum));
        DataDirectory.deleteTree(directory.programs());
        directory.publish(draft, directory.programs());
    }

    /** Tells by the executable, because after a restart of the machine a remembered process id is someone else's. */
    boolean owns(ProcessHandle process) {
        return process.info()
                .command()
                .filter(command -> command.startsWith(directory.programs().toString()))
                .isPresent();
    }

    /** Runs a program to its end, and throws what it printed if it fails. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (Platform.current() == Platform.LINUX && "root".equals(SystemUtils.USER_NAME)) {
            // PostgreSQL refuses to run as root. In a user namespace of its own it has no privileges.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(path(program).toString());
        command.addAll(List.of(arguments));

        // On Windows the server inherits pg_ctl's output, so a pipe would never close.
        Path output = Files.createTempFile("routebook-" + program, ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("LC_"));
        builder.environment().put("LC_ALL", "C");
        try {
            if (builder.start().waitFor() != 0) {
                String said = new String(Files.readAllBytes(output), UTF_8).strip();
                throw new IOException(
                        said.startsWith("unshare:")
                                ? "PostgreSQL can't run as root here (" + said + "). Run Routebook as an ordinary user."
                                : program + " failed: " + said);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while " + program + " was running.");
        } finally {
            if (!output.toFile().delete()) {
                output.toFile().deleteOnExit();
            }
        }
    }

    private Path path(String program) {
        return directory.programs().resolve("bin").resolve(Platform.current().executable(program));
    }

    private static URL archive() throws IOException {
        String name = Platform.current().archive(System.getProperty("os.arch"));
        URL archive = Programs.class.getClassLoader().getResource(name);
        if (archive == null) {
            throw new IOException("This build has no " + name + ". Build it on this machine, or with -Dportable.");
        }
        return archive;
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (InputStream bytes = archive.openStream();
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(bytes))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(target.resolve(entry.getLinkName()), file);
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(file.startsWith(target.resolve("bin")));
                }
            }
        }
    }
}
