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
    private final int healthPort;
    private final Process service;
    private final Duration startUp;

    Stack() throws IOException, InterruptedException {
        this(Builds.launcher(), null, Map.of());
    }

    Stack(Path jar) throws IOException, InterruptedException {
        this(Builds.plain(jar), null, Map.of());
    }

    /** Another replica, on the same database. */
    Stack(Stack first) throws IOException, InterruptedException {
        this(Builds.launcher(), first, Map.of());
    }

    Stack(ProcessBuilder launch, @Nullable Stack shared, Map<String, String> settings)
            throws IOException, InterruptedException {
        ownsPostgres = shared == null;
        postgres = shared != null ? shared.postgres : PostgresServer.startIn(folder.resolve("data"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
            healthPort = launch.command().contains(Builds.NATIVE.toString()) ? second.getLocalPort() : port;
        }
        Path log = folder.resolve("service.log");
        launch.redirectErrorStream(true).redirectOutput(log.toFile());
        launch.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_PORT",
                        Integer.toString(port),
                        "QUARKUS_HTTP_HOST",
                        "127.0.0.1",
                        "QUARKUS_MANAGEMENT_HOST",
                        "127.0.0.1",
                        "QUARKUS_MANAGEMENT_PORT",
                        Integer.toString(healthPort),
                        "QUARKUS_DATASOURCE_JDBC_URL",
                        postgres.jdbcUrl(),
                        "QUARKUS_DATASOURCE_USERNAME",
                        postgres.username(),
                        "QUARKUS_DATASOURCE_PASSWORD",
                        postgres.password()));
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

    String address() {
        return "http://127.0.0.1:" + port;
    }

    ProcessHandle service() {
        return service.toHandle();
    }

    Duration startUp() {
        return startUp;
    }

    long residentKibibytes() throws IOException, InterruptedException {
        return Long.parseLong(output(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(service.pid())))
                .strip());
    }

    /** After a full collection. */
    long liveHeapKibibytes() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String classes = output(new ProcessBuilder(jcmd, Long.toString(service.pid()), "GC.class_histogram"))
                .strip();
        return Long.parseLong(classes.substring(classes.lastIndexOf(' ') + 1)) / 1024;
    }

    /** Makes another database on this server, and gives the setting that names it. */
    Map<String, String> emptyDatabase() throws SQLException {
        String name = "empty_" + sql("select count(*) from pg_database");
        sql("create database " + name);
        return Map.of("QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl().replaceFirst("\\w+$", name));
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

    /** Of the tables whose names meet the condition, with their indexes. */
    double bytesOnDisk(String condition) throws SQLException {
        return (double)
                sql("select sum(pg_total_relation_size(relid)) from pg_stat_user_tables where relname " + condition);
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
        try (HttpConnection probe = new HttpConnection(healthPort)) {
            probe.get("/q/health/ready");
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command().get(0) + " failed:\n" + output);
        }
        return output;
    }
}
