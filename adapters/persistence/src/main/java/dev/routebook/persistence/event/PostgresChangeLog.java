package dev.routebook.persistence.event;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.port.ChangeLog;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.OneColumn;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

@Singleton
final class PostgresChangeLog implements ChangeLog {
    private static final String STORED = """
            (select id from plan where id > :after and %1$s order by id limit :most)
            union all
            (select id from route where plan_id is null and id > :after and %1$s order by id limit :most)
            order by id limit :most""".formatted(FleetScope.CONDITION);

    /** By id, since a position may move on while the pages are read. One that has changed fleets has several rows. */
    private static final String CHANGED =
            "select distinct id from plan_change where position > :position and id > :after and " + FleetScope.CONDITION
                    + " order by id limit :most";

    /**
     * A plan with a link is followed from when its first vehicle is due, and nothing is written then. It is noted for a
     * minute, since another replica's clock may be behind.
     */
    private static final String NOTE_DUE = """
            with before as (select due_until from last_change),
                 moved as (update last_change set due_until = ?1 where due_until < ?1)
            select count(*)
            from (select distinct plan_id from driver_link, before
                  where due_time > least(due_until, ?1) - interval '1 minute' and due_time <= ?1) as due,
                 note_change_of(plan_id)""";

    private final Database database;
    private final Session session;

    PostgresChangeLog(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public Position end(Instant now) {
        return database.transaction(() -> {
            OneColumn.query(session, NOTE_DUE, Long.class).setParameter(1, now).getSingleResult();
            OneColumn.query(session, "select count(*) from publish_changes()", Long.class)
                    .getSingleResult();
            long position = OneColumn.query(session, "select position from last_change", Long.class)
                    .getSingleResult();
            session.createNativeMutationQuery(
                            "insert into extract_cursor (position) values (?1) on conflict do nothing")
                    .setParameter(1, position)
                    .executeUpdate();
            return new Position(
                    OneColumn.query(session, "select id from extract_cursor where position = ?1", UUID.class)
                            .setParameter(1, position)
                            .getSingleResult(),
                    position);
        });
    }

    @Override
    public boolean hasPassed(Position position) {
        return database.query(() -> OneColumn.query(
                        session,
                        "select exists (select from extract_cursor where id = ?1 and position = ?2)",
                        Boolean.class)
                .setParameter(1, position.id())
                .setParameter(2, position.number())
                .getSingleResult());
    }

    @Override
    public List<UUID> stored(Fleets scope, @Nullable UUID after, int most) {
        return database.query(() -> OneColumn.query(session, STORED, UUID.class)
                .setProperties(FleetScope.values(
                        scope, Map.of("after", requireNonNullElse(after, new UUID(0, 0)), "most", most)))
                .getResultList());
    }

    @Override
    public List<UUID> changed(Fleets scope, Position since, @Nullable UUID after, int most) {
        return database.query(() -> OneColumn.query(session, CHANGED, UUID.class)
                .setProperties(FleetScope.values(
                        scope,
                        Map.of(
                                "position",
                                since.number(),
                                "after",
                                requireNonNullElse(after, new UUID(0, 0)),
                                "most",
                                most)))
                .getResultList());
    }
}
