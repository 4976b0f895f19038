package dev.routebook.persistence.details;

import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.TrackingLinkStore;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@Singleton
public final class PostgresTrackingLinks implements TrackingLinkStore {
    private static final String WORKING =
            "select id, plan_id, shipment_index, added_in, is_current, expire_time, actor from tracking_link where expire_time > :now and ";

    private static final String ADD = """
            insert into tracking_link (id, plan_id, origin_plan_id, shipment_index, added_in, origin_index, origin_added_in, is_current, expire_time, token_digest, actor)
            select id, :plan, :plan, shipment_index, added_in, shipment_index, added_in, true, expire_time, decode(digest, 'hex'), actor
            from unnest(cast(:ids as uuid[]), cast(:orders as integer[]), cast(:addedIn as integer[]), cast(:times as timestamptz[]), cast(:digests as text[]), cast(:actors as text[]))
                as sent (id, shipment_index, added_in, expire_time, digest, actor)""";

    private final Database database;
    private final Sql sql;

    PostgresTrackingLinks(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    @Override
    public Optional<TrackingLink> find(byte[] digest, Instant now) {
        return read("token_digest = :digest", Map.of("digest", digest, "now", now)).stream()
                .findFirst();
    }

    @Override
    public List<TrackingLink> of(OrderAddress order, Instant now) {
        return read(
                "plan_id = :plan and shipment_index = :index and is_current order by id",
                Map.of("plan", order.planId(), "index", order.shipmentIndex(), "now", now));
    }

    @Override
    public Set<Integer> ordersWith(int least, UUID planId, Instant now) {
        return Set.copyOf(database.query(() -> sql.column(
                "select shipment_index from tracking_link where plan_id = :plan and is_current and expire_time > :now group by shipment_index having count(*) >= :least",
                Map.of("plan", planId, "now", now, "least", least),
                Integer.class)));
    }

    /** The plan's row must be locked. */
    public void add(Change.NewTrackingLinks change) {
        UUID planId = change.seen().id();
        List<TrackingLink> links = change.links();
        sql.update(
                "delete from tracking_link where plan_id = :plan and expire_time <= :now",
                Map.of("plan", planId, "now", change.time()));
        sql.update(
                ADD,
                Map.of(
                        "plan",
                        planId,
                        "ids",
                        Sql.texts(links, TrackingLink::id),
                        "orders",
                        Sql.integers(links, link -> link.order().shipmentIndex()),
                        "addedIn",
                        Sql.integers(links, link -> link.order().addedIn()),
                        "times",
                        Sql.texts(links, TrackingLink::expireTime),
                        "digests",
                        Sql.texts(change.digests(), digest -> HexFormat.of().formatHex(digest.bytes())),
                        "actors",
                        Sql.texts(links, link -> StoredText.escape(link.actor()))));
    }

    public boolean remove(UUID id) {
        return sql.update("delete from tracking_link where id = :id", Map.of("id", id)) > 0;
    }

    private List<TrackingLink> read(String condition, Map<String, Object> values) {
        return database.query(() -> sql.rows(WORKING + condition, values)).stream()
                .map(row -> new TrackingLink(
                        (UUID) row[0],
                        (UUID) row[1],
                        new OrderKey((Integer) row[2], (Integer) row[3]),
                        !(Boolean) row[4],
                        (Instant) row[5],
                        StoredText.unescape((String) row[6])))
                .toList();
    }
}
