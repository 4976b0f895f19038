package dev.routebook.persistence;

import dev.routebook.application.store.Expiry;
import dev.routebook.persistence.column.Ids;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.hibernate.Session;

/** Deletes in short transactions, and passes over rows that another replica or an edit holds. */
@Singleton
final class PostgresExpiry implements Expiry {
    // A plan can bring many thousands of routes with it.
    private static final String PLANS =
            "delete from plan where id in (select id from plan where id < ?1 order by id limit 10 for update skip locked)";
    private static final String LONE_ROUTES =
            "delete from route where id in (select id from route where plan_id is null and id < ?1 limit 500 for update skip locked)";
    private static final String KEYS =
            "delete from idempotency_key where key in (select key from idempotency_key where create_time < ?1 limit 5000 for update skip locked)";

    private final Database database;
    private final Session session;

    PostgresExpiry(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public int deleteStoredBefore(Instant cutoff) {
        return delete(PLANS, Ids.lowestAt(cutoff)) + delete(LONE_ROUTES, Ids.lowestAt(cutoff));
    }

    @Override
    public int deleteKeysUsedBefore(Instant cutoff) {
        return delete(KEYS, cutoff);
    }

    private int delete(String statement, Object bound) {
        return database.transaction(() -> session.createNativeMutationQuery(statement)
                .setParameter(1, bound)
                .executeUpdate());
    }
}
