package dev.routebook.persistence.event;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.port.ChangeLog;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.FleetScope;
import dev.routebook.persistence.OneColumn;
import jakarta.inject.Singleton;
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

    /** One that has moved between two of the fleets has a row in each. */
    private static final String CHANGED = """
            select distinct position, id from plan_change as change
            where (position, id) > (:position, :after) and position <= :upTo and %1$s
              and not exists (select from plan_change where id = change.id and position > change.position and %1$s)
            order by position, id limit :most""".formatted(FleetScope.CONDITION);

    private final Database database;
    private final Session session;

    PostgresChangeLog(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public Position end() {
        return database.transaction(() -> {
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
    public List<Entry> changed(Fleets scope, Entry after, long upTo, int most) {
        return database
                .query(() -> session.createNativeQuery(CHANGED, Object[].class)
                        .setProperties(FleetScope.values(
                                scope,
                                Map.of("position", after.position(), "after", after.id(), "upTo", upTo, "most", most)))
                        .getResultList())
                .stream()
                .map(row -> new Entry((UUID) row[1], (Long) row[0]))
                .toList();
    }
}
