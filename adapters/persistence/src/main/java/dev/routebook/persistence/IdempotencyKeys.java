package dev.routebook.persistence;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.persistence.column.Ids;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Remembers which write used which key. Runs in that write's transaction, so both happen or neither. */
@Singleton
public final class IdempotencyKeys {
    private final Session session;

    IdempotencyKeys(Session session) {
        this.session = session;
    }

    /**
     * Claims the key for what is about to be stored under {@code id}, waiting for any write that holds it now.
     *
     * @return what an earlier write with this key stored, or nothing if this is the first
     * @throws Refusal if the earlier write was a different one, or what it stored is gone
     */
    public <T> Optional<T> claim(@Nullable IdempotencyKey key, UUID id, Function<UUID, Optional<T>> findStored) {
        if (key == null) {
            return Optional.empty();
        }
        // The idle update returns the holder's row, even one committed after this statement began.
        Object[] holder = session.createNativeQuery("""
                        insert into idempotency_key values (?1, ?2, ?3, ?4, ?5)
                        on conflict (key) do update set key = excluded.key
                        returning stored_id, fingerprint, meaning""", Object[].class)
                .setParameter(1, key.value())
                .setParameter(2, key.fingerprint())
                .setParameter(3, id)
                .setParameter(4, Ids.timeOf(id))
                .setParameter(5, key.meaning())
                .getSingleResult();
        UUID storedId = (UUID) holder[0];
        if (storedId.equals(id)) {
            return Optional.empty();
        }
        if (!key.fingerprint().equals(holder[1]) && !key.meaning().equals(holder[2])) {
            throw reused();
        }
        return Optional.of(findStored
                .apply(storedId)
                .orElseThrow(() -> Refusal.conflict(
                        Refusal.Clash.KEY_SPENT,
                        "This Idempotency-Key stored " + storedId
                                + ", which has since been deleted. Use a new key to store it again.")));
    }

    /** Returns whether the key was free. Its digest covers the plan's id. */
    public boolean claimForEdit(@Nullable IdempotencyKey key, UUID planId, int revision, Instant now) {
        return key == null
                || session.createNativeMutationQuery(
                                        "insert into idempotency_key values (?1, ?2, ?3, ?4, ?2, ?5) on conflict do nothing")
                                .setParameter(1, key.value())
                                .setParameter(2, key.meaning())
                                .setParameter(3, planId)
                                .setParameter(4, now)
                                .setParameter(5, revision)
                                .executeUpdate()
                        > 0;
    }

    /** @throws Refusal if the key was used for something else */
    public Optional<Integer> revisionMadeWith(IdempotencyKey key) {
        return session.createNativeQuery("select meaning, revision from idempotency_key where key = ?1", Object[].class)
                .setParameter(1, key.value())
                .uniqueResultOptional()
                .map(holder -> {
                    if (!key.meaning().equals(holder[0])) {
                        throw reused();
                    }
                    return (Integer) holder[1];
                });
    }

    private static Refusal reused() {
        return Refusal.conflict(
                Refusal.Clash.KEY_REUSED,
                "This Idempotency-Key was already used with another body or other parameters. Use a new key for each new write.");
    }
}
