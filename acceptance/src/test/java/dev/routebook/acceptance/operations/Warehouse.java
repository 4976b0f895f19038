package dev.routebook.acceptance.operations;

import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A copy in DuckDB that is kept as the manual says. Beside the manual's table, it has each other with all its columns. */
final class Warehouse implements AutoCloseable {
    static final List<String> TABLES = List.of("routes", "plans", "visits", "orders", "reports");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<String> scripts = Manual.blocks("docs/records.md", "sql").toList();
    private final Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
    private final Path download = Scratch.folder().resolve("new.ndjson");

    Warehouse(Service service) throws Exception {
        run(scripts.get(0));
        for (String table : TABLES.subList(1, TABLES.size())) {
            String header = service.api()
                    .get("/v1/extract/" + table + "?format=csv&fleet=none")
                    .asString()
                    .substring(1)
                    .strip();
            run("create table " + table + " ("
                    + header.replaceAll("\\w+", "\"$0\" text").replace("\"deleted\" text", "deleted boolean") + ")");
        }
    }

    /** @throws IOException if an extract doesn't come whole. That table is then as it was */
    void catchUp(Service from) throws Exception {
        for (String table : TABLES) {
            String after = rows("select '?after=' || cursor from cursors where name = '" + table + "'").stream()
                    .findFirst()
                    .orElse("");
            Files.deleteIfExists(download);
            HttpResponse<Path> answer = HTTP.send(
                    HttpRequest.newBuilder(from.baseUri().resolve("/v1/extract/" + table + after))
                            .build(),
                    HttpResponse.BodyHandlers.ofFile(download));
            if (answer.statusCode() != 200) {
                throw new IOException(Files.readString(download));
            }
            run("set variable cursor = '"
                    + answer.headers().firstValue("Routebook-Cursor").orElseThrow() + "'");
            run(scripts.get(1).replace("routes", table).replace("new.ndjson", download.toString()));
        }
    }

    List<String> everythingIn(String table) throws SQLException {
        return rows("select cast(one as text) from " + table + " as one order by 1");
    }

    /** The first value of each. */
    List<String> rows(String sql) throws SQLException {
        try (Statement statement = duckdb.createStatement();
                ResultSet found = statement.executeQuery(sql)) {
            List<String> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(found.getString(1));
            }
            return rows;
        }
    }

    @Override
    public void close() throws SQLException {
        duckdb.close();
    }

    private void run(String sql) throws SQLException {
        try (Statement statement = duckdb.createStatement()) {
            statement.execute(sql);
        }
    }
}
