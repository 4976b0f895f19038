package dev.routebook.persistence.commit;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.KeyUse;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.ExternalIdColumns;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

@Singleton
final class PostgresIdempotencyStore implements IdempotencyStore {
    private static final String CLAIM = """
            insert into idempotency_key (key, digest, stored_id, create_time, revision, fleet) values (?1, ?2, ?3, ?4, ?5, ?6)
            on conflict do nothing""";

    private static final String EXPIRE = """
            delete from idempotency_key
            where ctid = any (array(select ctid from idempotency_key where create_time < ?1 limit 5000 for update skip locked))""";

    private static final String HOLDER = """
            select id, true, content_digest from plan where fleet = ?1 and %1$s
            union all
            select id, false, content_digest from route where fleet = ?1 and %1$s""".formatted(ExternalIdColumns.isNamed("?2"));

    private final Database database;
    private final Session session;

    PostgresIdempotencyStore(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public Optional<KeyUse> useOf(Fleet fleet, IdempotencyKey key) {
        return database.query(() -> session.createNativeQuery(
                                "select stored_id, revision, digest, form from idempotency_key where key = ?1 and fleet = ?2",
                                Object[].class)
                        .setParameter(2, fleet.name())
                        .setParameter(1, key.value())
                        .uniqueResultOptional())
                .map(row -> new KeyUse(
                        (UUID) row[0], (Integer) row[1], (String) row[2], KeyUse.Form.valueOf((String) row[3])));
    }

    @Override
    public Optional<ExternalId.Holder> holderOf(Fleet fleet, ExternalId id) {
        return database.query(() -> holder(fleet, id));
    }

    @Override
    public int deleteUsedBefore(Instant cutoff) {
        return database.transaction(() -> session.createNativeMutationQuery(EXPIRE)
                .setParameter(1, cutoff)
                .executeUpdate());
    }

    /**
     * Returns whether the key was free. It waits for any write that is claiming it now.
     *
     * @param revision only for an edit
     */
    boolean claim(Fleet fleet, @Nullable IdempotencyKey key, UUID storedId, @Nullable Integer revision, Instant time) {
        return key == null
                || session.createNativeMutationQuery(CLAIM)
                                .setParameter(1, key.value())
                                .setParameter(2, key.digest())
                                .setParameter(3, storedId)
                                .setParameter(4, time)
                                .setParameter(5, revision, Integer.class)
                                .setParameter(6, fleet.name())
                                .executeUpdate()
                        > 0;
    }

    /**
     * Returns whether the filing's external id is free, or that one's. Plans and routes share the ids, so no index can
     * decide that, and it is locked for the rest of the transaction.
     */
    boolean claim(Filing filing, @Nullable UUID owner) {
        ExternalId id = filing.externalId();
        if (id == null) {
            return true;
        }
        OneColumn.query(session, "select count(*) from pg_advisory_xact_lock(hashtext(?1), hashtext(?2))", Long.class)
                .setParameter(1, filing.fleet().name())
                .setParameter(2, StoredText.escape(id.name()))
                .getSingleResult();
        return holder(filing.fleet(), id)
                .filter(holder -> !holder.id().equals(owner))
                .isEmpty();
    }

    /** An edit's key goes by its plan's fleet, so a retry after a move would otherwise make the edit again. */
    void followPlan(UUID planId, Fleet from, Fleet to) {
        session.createNativeMutationQuery("""
                insert into idempotency_key (fleet, key, digest, form, stored_id, create_time, revision)
                select ?3, key, digest, form, stored_id, create_time, revision from idempotency_key
                where fleet = ?2 and stored_id = ?1 and revision is not null
                on conflict do nothing""")
                .setParameter(1, planId)
                .setParameter(2, from.name())
                .setParameter(3, to.name())
                .executeUpdate();
    }

    private Optional<ExternalId.Holder> holder(Fleet fleet, ExternalId id) {
        return session.createNativeQuery(HOLDER, Object[].class)
                .setParameter(1, fleet.name())
                .setParameter(2, StoredText.escape(id.name()))
                .uniqueResultOptional()
                .map(row -> new ExternalId.Holder(
                        (UUID) row[0], (Boolean) row[1], new ExternalId(id.name(), (String) row[2])));
    }
}
