package dev.routebook.persistence;

import dev.routebook.application.event.Event;
import dev.routebook.application.store.Expiry;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.event.Outbox;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.hibernate.Session;

/** Deletes in short transactions, and passes over rows that another replica or an edit holds. */
@Singleton
final class PostgresExpiry implements Expiry {

    // A plan can bring many thousands of routes with it.
    private static final String PLANS =
            "delete from plan where id in (select id from plan where id < ?1 order by id limit 10 for update skip locked) returning id, name";
    private static final String LONE_ROUTES =
            "delete from route where id in (select id from route where plan_id is null and id < ?1 limit 500 for update skip locked) returning id, left(vehicle_label, 512)";
    private static final String KEYS =
            "delete from idempotency_key where key in (select key from idempotency_key where create_time < ?1 limit 5000 for update skip locked)";

    private final Database database;
    private final Session session;
    private final Outbox outbox;

    PostgresExpiry(Database database, Session session, Outbox outbox) {
        this.database = database;
        this.session = session;
        this.outbox = outbox;
    }

    @Override
    public int deleteStoredBefore(Instant cutoff) {
        return delete(PLANS, cutoff, (id, name) -> Event.planDeleted(id, name, true))
                + delete(LONE_ROUTES, cutoff, (id, label) -> Event.routeDeleted(id, label, true));
    }

    @Override
    public int deleteKeysUsedBefore(Instant cutoff) {
        return database.transaction(() ->
                session.createNativeMutationQuery(KEYS).setParameter(1, cutoff).executeUpdate());
    }

    private int delete(String statement, Instant cutoff, BiFunction<UUID, String, Event> event) {
        return database.transaction(() -> {
            List<Event> events = session
                    .createNativeQuery(statement, Object[].class)
                    .setParameter(1, Ids.lowestAt(cutoff))
                    .getResultList()
                    .stream()
                    .map(row -> event.apply((UUID) row[0], StoredText.unescape((String) row[1])))
                    .toList();
            outbox.addAll(events);
            return events.size();
        });
    }
}
