package dev.routebook.persistence.journal;

import dev.routebook.application.model.day.Carrying;
import dev.routebook.application.port.CarryStore;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.persistence.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** The orders of one plan that go on in another. */
@Singleton
public final class CarriedOrders implements CarryStore {
    /** The rows that count, for a query to add its conditions to. */
    public static final String THAT_COUNT =
            "carried_order join plan as target on target.id = carried_order.plan_id and target.status = 'ACTIVE' where until_revision is null";

    private static final String INTO = """
            select shipment_index, origin_plan_id, origin_index from carried_order
            where plan_id = ?1 and from_revision <= ?2 and coalesce(until_revision > ?2, true)""";
    private static final String FROM = """
            select origin_index, plan_id,
                   exists (select from plan_document where plan_id = target.id and shipment_index = any (cancelled))
            from %s and origin_plan_id = ?1 order by plan_id desc""".formatted(THAT_COUNT);
    private static final String END =
            "update carried_order set until_revision = ?3 where plan_id = ?1 and shipment_index = ?2 and until_revision is null";
    private static final String ADD =
            "insert into carried_order (plan_id, shipment_index, from_revision, origin_plan_id, origin_index) values (?1, ?2, ?3, ?4, ?5)";

    /** The earlier plan keeps its own rows, in case it is brought back. */
    private static final String INHERIT = """
            insert into carried_order (plan_id, shipment_index, from_revision, origin_plan_id, origin_index)
            select :successor, :later, (select revision from plan where id = :successor), origin_plan_id, origin_index
            from carried_order as earlier
            where plan_id = :earlier and shipment_index = :index and until_revision is null and not exists (
                select from carried_order where plan_id = :successor and until_revision is null
                    and (shipment_index = :later or (origin_plan_id, origin_index) = (earlier.origin_plan_id, earlier.origin_index)))
            on conflict do nothing""";

    private static final String FOLLOW = """
            update carried_order set origin_plan_id = :successor, origin_index = :later
            where origin_plan_id = :earlier and origin_index = :index and plan_id <> :successor""";

    private final Database database;
    private final Session session;

    CarriedOrders(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    @Override
    public Map<Integer, OrderAddress> into(UUID planId, int revision) {
        return database
                .query(() -> session.createNativeQuery(INTO, Object[].class)
                        .setParameter(1, planId)
                        .setParameter(2, revision)
                        .getResultList())
                .stream()
                .collect(Collectors.toMap(
                        row -> (Integer) row[0], row -> new OrderAddress((UUID) row[1], (Integer) row[2])));
    }

    @Override
    public Map<Integer, Sequel> from(UUID planId) {
        return database.query(() -> countingFrom(planId));
    }

    /** The same within a query or a transaction. */
    public Map<Integer, Sequel> countingFrom(UUID planId) {
        Map<Integer, Sequel> sequels = new HashMap<>();
        session.createNativeQuery(FROM, Object[].class)
                .setParameter(1, planId)
                .getResultList()
                .forEach(row -> sequels.put((Integer) row[0], new Sequel((UUID) row[1], (Boolean) row[2])));
        return sequels;
    }

    public void write(UUID planId, int revision, Carrying carrying) {
        carrying.ended()
                .forEach(index -> session.createNativeMutationQuery(END)
                        .setParameter(1, planId)
                        .setParameter(2, index)
                        .setParameter(3, revision)
                        .executeUpdate());
        carrying.added()
                .forEach((index, origin) -> session.createNativeMutationQuery(ADD)
                        .setParameter(1, planId)
                        .setParameter(2, index)
                        .setParameter(3, revision)
                        .setParameter(4, origin.planId())
                        .setParameter(5, origin.shipmentIndex())
                        .executeUpdate());
    }

    /** @param namesakes the index that each order concerned has in the successor */
    public void handOver(UUID earlier, UUID successor, Map<Integer, Integer> namesakes) {
        namesakes.forEach((index, later) -> Stream.of(INHERIT, FOLLOW)
                .forEach(sql -> session.createNativeMutationQuery(sql)
                        .setProperties(
                                Map.of("earlier", earlier, "successor", successor, "index", index, "later", later))
                        .executeUpdate()));
    }
}
