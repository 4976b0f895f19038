package dev.routebook.acceptance.harness;

import static dev.routebook.acceptance.harness.Scratch.unchecked;

import dev.routebook.embeddedpostgres.PostgresServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL server that is external to the service. Nothing restarts it but the test. */
public final class Postgres implements AutoCloseable {
    private static Postgres shared;

    private final Path folder;
    private final PostgresServer server;
    private final AtomicInteger databases = new AtomicInteger();

    private Postgres(Path folder) {
        this.folder = folder;
        this.server = unchecked(() -> PostgresServer.startIn(folder));
    }

    /** A server for one test to stop or kill. Others use {@link Database#fresh()}. */
    public static Postgres startOwn() {
        return Scratch.closeAtExit(new Postgres(dataDirectory()));
    }

    /** A data directory with no database yet, but with the server's programs, which take seconds to unpack. */
    public static Path dataDirectory() {
        Path copy = Scratch.folder();
        Command.run("cp", "-a", shared().folder.resolve("postgres-programs"), copy)
                .orFail();
        return copy;
    }

    static synchronized Postgres shared() {
        if (shared == null) {
            shared = Scratch.closeAtExit(new Postgres(Scratch.folder()));
        }
        return shared;
    }

    /** Sends SIGKILL to a server's main process and every one of its children. */
    public static void kill(ProcessHandle server) {
        List<ProcessHandle> children = server.descendants().toList();
        server.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** An empty database, owned by a role that is no superuser, as in production. */
    public Database newDatabase() {
        String name = "test" + databases.incrementAndGet();
        Database admin = new Database(server.jdbcUrl(), server.username(), server.password());
        admin.query("create role " + name + " login password '" + server.password() + "'");
        admin.query("create database " + name + " owner " + name);
        return new Database(server.jdbcUrl().replaceFirst("[^/]+$", name), name, server.password());
    }

    public void kill() throws IOException {
        kill(server.process().orElseThrow());
    }

    public void stop() throws IOException {
        server.stop();
    }

    /** Starts it again on the same port. */
    public void start() throws IOException {
        server.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
