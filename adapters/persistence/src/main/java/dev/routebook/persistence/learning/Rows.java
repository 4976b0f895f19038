package dev.routebook.persistence.learning;

import dev.routebook.persistence.Database;
import jakarta.inject.Singleton;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;

/** Plain JDBC, for queries whose text varies and whose answers are arrays. */
@Singleton
final class Rows {
    @FunctionalInterface
    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Database database;
    private final Session session;

    Rows(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    <T> List<T> of(String sql, Reader<T> reader, Object... values) {
        return database.query(() -> session.doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, values[i]);
                }
                List<T> all = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        all.add(reader.read(rows));
                    }
                }
                return all;
            }
        }));
    }
}
