package dev.routebook.acceptance.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** One database of a {@link Postgres} server. */
public record Database(String jdbcUrl, String username, String password) {
    /** An empty database on the server that tests share. */
    public static Database fresh() {
        return Postgres.shared().newDatabase();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(jdbcUrl, username, password);
    }

    /** Runs a statement, and returns the first value that it selects, or null. */
    public String query(String sql) {
        return Scratch.unchecked(() -> {
            try (Connection connection = connect();
                    Statement statement = connection.createStatement()) {
                ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
                return rows != null && rows.next() ? rows.getString(1) : null;
            }
        });
    }

    /** The variables that point a service at this database. */
    public Map<String, String> environment() {
        return Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL", jdbcUrl,
                "QUARKUS_DATASOURCE_USERNAME", username,
                "QUARKUS_DATASOURCE_PASSWORD", password);
    }
}
