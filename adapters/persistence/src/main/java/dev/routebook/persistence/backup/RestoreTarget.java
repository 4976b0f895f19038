package dev.routebook.persistence.backup;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives an empty store the tables that a backup needs, and refuses any other. */
final class RestoreTarget {
    /** All else that users store goes with a plan or a route. Events and keys outlive them. */
    private static final Set<String> SIGNS_OF_USE = Set.of("plan", "route", "new_event", "event", "idempotency_key");

    private static final String ADVICE =
            " Restore into a new database, before Routebook first starts on it: the one that QUARKUS_DATASOURCE_JDBC_URL names, or"
                    + " without that, the embedded one in a new ROUTEBOOK_DATA_DIR.";

    private RestoreTarget() {}

    /** Returns the tables, which no one else can use until the transaction ends. */
    static List<Table> prepare(Session session, String name, List<Migration> needed) throws IOException, SQLException {
        List<Table> tables = Catalog.tables(session);
        List<Migration> applied = FlywayHistory.read(session);
        if (applied.isEmpty()) {
            requireMadeBy(applied, name, tables);
            FlywayHistory.replay(session, needed);
            return Catalog.tables(session);
        }
        // Before the locks too, which would stall a store that is in use.
        requireUnused(session, name, tables);
        if (!checksums(applied).equals(checksums(needed))) {
            throw new BackupFailure("The tables in " + name + " are of another release than the backup." + ADVICE);
        }
        requireMadeBy(needed, name, tables);
        // Lets go of the tables just read, so that they are all locked in one order.
        session.commit();
        session.run("lock table " + Table.quotedNames(tables) + " in access exclusive mode");
        requireUnused(session, name, tables);
        return tables;
    }

    private static void requireUnused(Session session, String name, List<Table> tables)
            throws IOException, SQLException {
        for (Table table : tables) {
            if (SIGNS_OF_USE.contains(table.name()) && session.holds("exists (table " + table.quotedName() + ")")) {
                throw new BackupFailure("The store in " + name + " isn't empty." + ADVICE);
            }
        }
    }

    /** A restore empties every table, and must not do so to someone else's. */
    private static void requireMadeBy(List<Migration> migrations, String name, List<Table> tables) throws IOException {
        Set<String> words = new HashSet<>();
        for (Migration migration : migrations) {
            words.addAll(List.of(migration.sql().split("\\W+", -1)));
        }
        if (!tables.stream().map(Table::name).allMatch(words::contains)) {
            throw new BackupFailure("There are tables that aren't Routebook's in " + name + "." + ADVICE);
        }
    }

    private static List<Integer> checksums(List<Migration> migrations) {
        return migrations.stream().map(Migration::checksum).toList();
    }
}
