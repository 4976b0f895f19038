package dev.routebook.persistence.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** A connection with no limit on time. Closing it undoes whatever wasn't committed. */
final class Session implements AutoCloseable {
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    private Session(Connection connection) {
        this.connection = connection;
    }

    static Session on(Connection connection) throws SQLException {
        Session session = new Session(connection);
        try {
            // The last three fix the text of values, whatever the server's defaults are.
            session.run("""
                    set statement_timeout = 0; set idle_in_transaction_session_timeout = 0;
                    set extra_float_digits = 3; set intervalstyle = postgres; set bytea_output = hex""");
            connection.setNetworkTimeout(Runnable::run, 0);
            connection.setAutoCommit(false);
            return session;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    void run(String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(script);
        }
    }

    void runWith(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    <T> List<T> list(String query, RowReader<T> reader) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        }
    }

    boolean holds(String condition) throws SQLException {
        return list("select " + condition, row -> row.getBoolean(1)).get(0);
    }

    CopyManager copier() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    void commit() throws SQLException {
        connection.commit();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
