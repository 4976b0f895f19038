package dev.routebook.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.routebook.persistence.document.Packing;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** Reads every cell of the database, with its documents unpacked. */
record Tables(DataSource database) {

    /** The columns, as table.column, in which any of the texts stands, in any case. */
    Set<String> holding(String... texts) throws SQLException {
        Set<String> found = new TreeSet<>();
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            for (String table : namesOfAll(sql)) {
                try (ResultSet rows = sql.executeQuery("select * from " + table)) {
                    while (rows.next()) {
                        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                            String cell = textOf(rows.getObject(column)).toLowerCase(Locale.ROOT);
                            if (Stream.of(texts).anyMatch(text -> cell.contains(text.toLowerCase(Locale.ROOT)))) {
                                found.add(table + "." + rows.getMetaData().getColumnName(column));
                            }
                        }
                    }
                }
            }
        }
        return found;
    }

    private static List<String> namesOfAll(Statement sql) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery("select tablename from pg_tables where schemaname = current_schema()")) {
            while (rows.next()) {
                names.add(rows.getString(1));
            }
        }
        return names;
    }

    private static String textOf(Object cell) {
        if (!(cell instanceof byte[] bytes)) {
            return String.valueOf(cell);
        }
        // The format's number, and after the length, the first byte of every zlib stream.
        boolean isCompressed = bytes.length > 40 && bytes[0] == 2 && bytes[1] == 0 && bytes[5] == 0x78;
        return new String(bytes, ISO_8859_1) + (isCompressed ? new String(Packing.unpack(bytes), ISO_8859_1) : "");
    }
}
