package dev.routebook.persistence.backup;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** Fills an empty store from a backup, in one transaction. */
public final class Restore {
    private Restore() {}

    /** Returns a line that says what was restored. */
    public static String fill(StoreAddress store, BackupFile backup) throws IOException {
        Manifest manifest = backup.manifest();
        try (Session session = store.connect()) {
            List<Table> tables = RestoreTarget.prepare(session, store.name(), manifest.migrations());
            // Migrations and a first start leave rows of their own.
            session.run("truncate " + Table.quotedNames(tables));
            for (Table table : tables) {
                load(session, backup, savedAs(table, manifest));
            }
            setSequences(session, manifest.sequences());
            String holdings = Holdings.of(session);
            session.commit();
            return "Restored " + holdings + " into " + store.name() + ", as of " + manifest.time() + "."
                    + leftOut(manifest, tables);
        } catch (SQLException failure) {
            throw new BackupFailure("Can't restore into " + store.name(), failure, "Mend that, and restore again.");
        }
    }

    private static Table savedAs(Table table, Manifest manifest) throws BackupFailure {
        return manifest.tables().stream()
                .filter(saved -> saved.name().equals(table.name()))
                .filter(saved -> saved.columns().containsAll(table.columns()))
                .findFirst()
                .orElseThrow(() -> new BackupFailure("This backup lacks the table " + table.name()
                        + ", or a column of it. Restore into a new database, or restore another backup."));
    }

    private static void load(Session session, BackupFile backup, Table table) throws IOException, SQLException {
        // What triggers would write is in the backup already. Foreign keys are still checked.
        session.run("alter table " + table.quotedName() + " disable trigger user");
        try (InputStream rows = backup.rowsOf(table)) {
            session.copier().copyIn("copy " + table.withColumns() + " from stdin", rows);
        }
        // A table with checks pending can't be altered.
        session.run("set constraints all immediate");
        session.run("alter table " + table.quotedName() + " enable trigger user");
        session.run("analyze " + table.quotedName());
    }

    private static void setSequences(Session session, Map<String, Long> lastValues) throws SQLException {
        for (String name : Catalog.sequences(session).keySet()) {
            long last = lastValues.getOrDefault(name, 0L);
            if (last != 0) {
                session.runWith("select setval(cast(? as regclass), ?)", Session.quoted(name), last);
            }
        }
    }

    /** A table that someone added beside Routebook's must not make their backup useless. */
    private static String leftOut(Manifest manifest, List<Table> filled) {
        List<String> known = filled.stream().map(Table::name).toList();
        String names = manifest.tables().stream()
                .map(Table::name)
                .filter(name -> !known.contains(name))
                .collect(joining(", "));
        return names.isEmpty() ? "" : " Left out, as no tables of Routebook: " + names + ".";
    }
}
