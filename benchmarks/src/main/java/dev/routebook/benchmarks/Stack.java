package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.embeddedpostgres.PostgresServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The packaged service on a 1 GiB heap, with a durable PostgreSQL of its own in a temporary folder. */
final class Stack implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("routebook-benchmark");
    private final PostgresServer postgres;
    private final boolean ownsPostgres;
    private final int port;
    private final Process service;
    private final Duration startUp;

    Stack() throws IOException, InterruptedException {
        this(Builds.CURRENT);
    }

    Stack(Path jar) throws IOException, InterruptedException {
        this(jar, null, Map.of());
    }

    /** Another replica, on the same database. */
    Stack(Stack first) throws IOException, InterruptedException {
        this(Builds.CURRENT, first.postgres, Map.of());
    }

    Stack(Path jar, @Nullable PostgresServer shared, Map<String, String> settings)
            throws IOException, InterruptedException {
        ownsPostgres = shared == null;
        postgres = shared != null ? shared : PostgresServer.startIn(folder.resolve("data"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path log = folder.resolve("service.log");
        ProcessBuilder launch = new ProcessBuilder(java, "-Xmx1g", "-jar", jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        launch.environment().keySet().removeIf(name -> name.startsWith("QUARKUS_") || name.startsWith("ROUTEBOOK_"));
        launch.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_PORT", Integer.toString(port),
                        "QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl(),
                        "QUARKUS_DATASOURCE_USERNAME", postgres.username(),
                        "QUARKUS_DATASOURCE_PASSWORD", postgres.password()));
        launch.environment().putAll(settings);
        long began = System.nanoTime();
        service = launch.start();
        // PostgreSQL would outlive a run that is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        while (!isReady()) {
            if (service.waitFor(20, TimeUnit.MILLISECONDS) || System.nanoTime() - began > TimeUnit.MINUTES.toNanos(2)) {
                throw new IOException("The service didn't start:\n" + Files.readString(log));
            }
        }
        startUp = Duration.ofNanos(System.nanoTime() - began);
    }

    HttpConnection connect() throws IOException {
        return new HttpConnection(port);
    }

    Duration startUp() {
        return startUp;
    }

    long residentKibibytes() throws IOException, InterruptedException {
        return Long.parseLong(output(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(service.pid())))
                .strip());
    }

    Connection database() throws SQLException {
        return DriverManager.getConnection(postgres.jdbcUrl(), postgres.username(), postgres.password());
    }

    /** Runs a statement, and returns its first value if it gives one. */
    long sql(String text) throws SQLException {
        try (Connection connection = database();
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getLong(1) : 0;
        }
    }

    double bytesOnDisk(String... tables) throws SQLException {
        return (double)
                sql("select pg_total_relation_size('" + String.join("') + pg_total_relation_size('", tables) + "')");
    }

    /** Runs the script as prepared statements, and returns its transactions a second. */
    double pgbench(String script, List<String> variables, int clients, Duration time)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script.sql"), script);
        List<String> command = new ArrayList<>(List.of(
                "pgbench",
                "--no-vacuum",
                "--protocol=prepared",
                "--client=" + clients,
                "--jobs=" + clients,
                "--time=" + time.toSeconds(),
                "--file=" + file,
                "--username=" + postgres.username()));
        variables.forEach(variable -> command.add("--define=" + variable));
        command.add(postgres.jdbcUrl().replaceFirst("^jdbc:", ""));
        ProcessBuilder pgbench = new ProcessBuilder(command);
        pgbench.environment().put("PGPASSWORD", postgres.password());
        return Double.parseDouble(output(pgbench).replaceFirst("(?s).*tps = ([\\d.]+).*", "$1"));
    }

    @Override
    public void close() {
        service.destroy();
        service.onExit().join();
        if (ownsPostgres) {
            Uncheck.run(postgres::close);
        }
        FileUtils.deleteQuietly(folder.toFile());
    }

    private boolean isReady() {
        try (HttpConnection probe = connect()) {
            probe.get("/q/health/ready");
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    private static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command().get(0) + " failed:\n" + output);
        }
        return output;
    }
}
