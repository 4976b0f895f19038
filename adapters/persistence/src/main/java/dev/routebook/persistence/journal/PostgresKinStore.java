package dev.routebook.persistence.journal;

import dev.routebook.application.port.KinStore;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

@Singleton
final class PostgresKinStore implements KinStore {
    /** The origin's revision is the one that it had when the order was carried over. */
    private static final String CARRIES = """
            select origin_plan_id, origin_index,
                   (select coalesce(max(revision), 1) from plan_revision as origin
                    where origin.id = origin_plan_id
                      and origin.update_time <= (select update_time from plan_revision as own where own.id = plan_id and own.revision = from_revision)),
                   plan_id, shipment_index, from_revision
            from carried_order where plan_id = :plan or origin_plan_id = :plan""";

    private final Database database;
    private final Sql sql;

    PostgresKinStore(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    @Override
    public List<UUID> lineOf(UUID planId) {
        return database.query(() -> sql.column(
                "select plan_id from plan_line where line = (select line from plan_line where plan_id = :plan) and plan_id <> :plan order by plan_id",
                Map.of("plan", planId),
                UUID.class));
    }

    @Override
    public List<Carry> carriesOf(UUID planId) {
        return database.query(() -> sql.rows(CARRIES, Map.of("plan", planId))).stream()
                .map(row -> new Carry(
                        new Then((UUID) row[0], (Integer) row[1], (Integer) row[2]),
                        new Then((UUID) row[3], (Integer) row[4], (Integer) row[5])))
                .toList();
    }
}
