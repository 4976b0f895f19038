package dev.routebook.persistence.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Saves a store as of one moment, and holds up none of its writers. */
public final class Backup {
    private Backup() {}

    /** Returns a line that says what was saved. */
    public static String save(StoreAddress store, BackupDraft draft) throws IOException {
        try (Session session = store.connect()) {
            if (FlywayHistory.read(session).isEmpty()) {
                throw new BackupFailure("There is no store of Routebook in " + store.name()
                        + ". Run this with the service's settings.");
            }
            Manifest manifest = freeze(session);
            String holdings = Holdings.of(session);
            write(session, manifest, draft);
            draft.publish();
            return "Saved " + holdings + " from " + store.name() + ", as of " + manifest.time() + ".";
        } catch (SQLException failure) {
            throw new BackupFailure("Can't read " + store.name(), failure, "Mend that, and back up again.");
        }
    }

    /** Begins the transaction that sees one moment. */
    private static Manifest freeze(Session session) throws SQLException {
        List<Table> tables = Catalog.tables(session);
        session.commit();
        // A table that a migration rewrites looks empty to an older snapshot, so the locks come before the first query.
        session.run("set transaction isolation level repeatable read, read only");
        session.run("lock table " + Table.quotedNames(tables) + " in access share mode");
        Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        // Sequences aren't part of a snapshot. Read after it, they are past every value in it.
        return new Manifest(time, FlywayHistory.read(session), Catalog.tables(session), Catalog.sequences(session));
    }

    private static void write(Session session, Manifest manifest, BackupDraft draft) throws IOException, SQLException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(draft.open(), 1 << 16))) {
            // Most bytes are documents, which are compressed already.
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(manifest.toBytes());
            for (Table table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
                session.copier().copyOut("copy " + table.withColumns() + " to stdout", zip);
            }
        }
    }
}
