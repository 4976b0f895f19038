package dev.routebook.persistence.backup;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;

/** Flyway's table. Flyway itself commits each migration, and a restore must be all or nothing. */
final class FlywayHistory {
    private static final String CREATE = """
            create table flyway_schema_history (
                installed_rank  integer constraint flyway_schema_history_pk primary key,
                version         varchar(50),
                description     varchar(200) not null,
                type            varchar(20) not null,
                script          varchar(1000) not null,
                checksum        integer,
                installed_by    varchar(100) not null,
                installed_on    timestamp not null default now(),
                execution_time  integer not null,
                success         boolean not null
            );
            create index flyway_schema_history_s_idx on flyway_schema_history (success)""";

    private FlywayHistory() {}

    static boolean exists(Session session) throws SQLException {
        return session.holds(
                "exists (select from pg_tables where schemaname = current_schema() and tablename = 'flyway_schema_history')");
    }

    static List<Migration> read(Session session) throws SQLException {
        if (!exists(session)) {
            return List.of();
        }
        return session.list(
                "select version, description, script, checksum from flyway_schema_history"
                        + " where type = 'SQL' and success order by installed_rank",
                row -> new Migration(row.getString(1), row.getString(2), row.getString(3), row.getInt(4)));
    }

    /** Runs and notes these migrations, so that the service's next start goes on after them. */
    static void replay(Session session, List<Migration> migrations) throws IOException, SQLException {
        if (!exists(session)) {
            session.run(CREATE);
        }
        for (Migration migration : migrations) {
            session.run(migration.sql());
            session.runWith(
                    "insert into flyway_schema_history"
                            + " select coalesce(max(installed_rank), 0) + 1, ?, ?, 'SQL', ?, ?, current_user, now(), 0, true"
                            + " from flyway_schema_history",
                    migration.version(),
                    migration.description(),
                    migration.script(),
                    migration.checksum());
        }
    }
}
