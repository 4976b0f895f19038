package dev.routebook.embeddedpostgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to reach a folder's server, in a form that a shell can load for psql. */
record ConnectionFile(String host, String port, String database, String user, String password) {
    private static final String NAME = "connection.env";
    private static final String FORM = """
            export PGHOST=%s
            export PGPORT=%s
            export PGDATABASE=%s
            export PGUSER=%s
            export PGPASSWORD=%s
            """;

    static ConnectionFile readIn(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        Matcher values =
                Pattern.compile(FORM.replace("%s", "(.*)")).matcher(Files.exists(file) ? Files.readString(file) : "");
        if (!values.matches()) {
            throw new IOException("Another Routebook has the folder, but no server is noted in " + NAME
                    + ". Try again once it has started.");
        }
        return new ConnectionFile(values.group(1), values.group(2), values.group(3), values.group(4), values.group(5));
    }

    void writeIn(DataDirectory directory) throws IOException {
        directory.writePrivate(directory.root().resolve(NAME), FORM.formatted(host, port, database, user, password));
    }

    String jdbcUrl() {
        return "jdbc:postgresql://" + host + ":" + port + "/" + database;
    }
}
