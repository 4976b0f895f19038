package dev.routebook.embeddedpostgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A durable, password-protected PostgreSQL server on the loopback address, with all its files in one folder. */
public final class PostgresServer implements Closeable {
    private static final String HOST = "127.0.0.1";
    private static final String USER = "routebook";
    private static final String DATABASE = "postgres";
    private static final String PATIENCE_SECONDS = "600";
    private static final long LOG_LIMIT_BYTES = 8 << 20;

    private final DataDirectory directory;
    private final Programs programs;
    private final String password;
    private final int port;

    private PostgresServer(DataDirectory directory) throws IOException {
        this.directory = directory;
        this.programs = new Programs(directory);
        this.password = directory.password();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = free.getLocalPort();
        }
    }

    /** Starts the server of a folder, and creates its database the first time. */
    public static PostgresServer startIn(Path folder) throws IOException {
        DataDirectory directory = DataDirectory.open(folder);
        try {
            PostgresServer server = new PostgresServer(directory);
            // A server outlives a service that was killed.
            server.stop();
            server.programs.install();
            server.createDatabase();
            server.start();
            server.connection().writeIn(directory);
            return server;
        } catch (IOException | RuntimeException e) {
            directory.close();
            throw e;
        }
    }

    public String jdbcUrl() {
        return connection().jdbcUrl();
    }

    public String username() {
        return USER;
    }

    public String password() {
        return password;
    }

    /** The server's main process, if it is running. */
    public Optional<ProcessHandle> process() throws IOException {
        try {
            return Optional.of(new String(Files.readAllBytes(pidFile()), UTF_8))
                    .flatMap(text -> text.lines().findFirst())
                    .filter(line -> line.matches("\\d{1,10}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                    .filter(programs::owns);
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }

    /** Starts the server anew on the same port, and returns once it has recovered and takes connections. */
    public void start() throws IOException {
        stop();
        Path log = directory.log();
        if (log.toFile().length() > LOG_LIMIT_BYTES) {
            Files.move(log, log.resolveSibling(log.getFileName() + ".old"), REPLACE_EXISTING);
        }
        long logStart = log.toFile().length();
        // Given here, these hold whatever postgresql.conf says.
        String options = "-p " + port + " -h " + HOST + " -c unix_socket_directories="
                + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on";
        try {
            programs.run(
                    "pg_ctl", "start", "-D", cluster(), "-l", log.toString(), "-t", PATIENCE_SECONDS, "-o", options);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\n" + logFrom(logStart), e);
        }
    }

    /** Stops the server cleanly, and clears away whatever a crashed one left behind. */
    public void stop() throws IOException {
        if (process().isPresent() && programs.arePresent()) {
            try {
                programs.run("pg_ctl", "stop", "-D", cluster(), "-m", "fast", "-t", "60");
            } catch (IOException e) {
                System.getLogger(PostgresServer.class.getName())
                        .log(System.Logger.Level.WARNING, "Killing PostgreSQL, which did not stop: " + e.getMessage());
            }
        }
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (killStrays()) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("Processes of an earlier PostgreSQL server in this folder won't end.");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        Files.deleteIfExists(pidFile());
    }

    @Override
    public void close() throws IOException {
        try (directory) {
            stop();
        }
    }

    private boolean killStrays() {
        var strays = ProcessHandle.allProcesses().filter(programs::owns).toList();
        strays.forEach(ProcessHandle::destroyForcibly);
        return !strays.isEmpty();
    }

    private void createDatabase() throws IOException {
        if (Files.exists(directory.cluster())) {
            return;
        }
        Path draft = directory.draftOf(directory.cluster());
        programs.run(
                "initdb",
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + directory.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                // An upgrade of the operating system can change any other collation, and so corrupt indexes.
                "--locale=C",
                "--set=timezone=UTC",
                "--set=log_timezone=UTC",
                "--set=log_checkpoints=off");
        directory.publish(draft, directory.cluster());
    }

    private ConnectionFile connection() {
        return new ConnectionFile(HOST, Integer.toString(port), DATABASE, USER, password);
    }

    private String logFrom(long offset) throws IOException {
        try (InputStream log = Files.newInputStream(directory.log())) {
            log.skipNBytes(offset);
            return new String(log.readNBytes(4096), UTF_8).strip();
        } catch (NoSuchFileException neverStarted) {
            return "";
        }
    }

    private String cluster() {
        return directory.cluster().toString();
    }

    private Path pidFile() {
        return directory.cluster().resolve("postmaster.pid");
    }
}
