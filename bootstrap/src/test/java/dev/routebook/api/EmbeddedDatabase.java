package dev.routebook.api;

import dev.routebook.embeddedpostgres.PostgresServer;
import dev.routebook.testing.Repository;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** Gives the service under test an empty database on a real PostgreSQL. */
@QuarkusTestResource(EmbeddedDatabase.class)
public final class EmbeddedDatabase implements QuarkusTestResourceLifecycleManager {
    private PostgresServer server;

    @Override
    public Map<String, String> start() {
        try {
            // The folder is kept, which saves unpacking the server for every run.
            server = PostgresServer.startIn(Repository.file("bootstrap/target/test-database"));
            try (Connection admin =
                            DriverManager.getConnection(server.jdbcUrl(), server.username(), server.password());
                    Statement sql = admin.createStatement()) {
                sql.execute("drop schema public cascade; create schema public");
            }
        } catch (IOException | SQLException fault) {
            throw new IllegalStateException(fault);
        }
        return Map.of(
                "quarkus.datasource.jdbc.url", server.jdbcUrl(),
                "quarkus.datasource.username", server.username(),
                "quarkus.datasource.password", server.password());
    }

    @Override
    public void stop() {
        try {
            server.close();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
