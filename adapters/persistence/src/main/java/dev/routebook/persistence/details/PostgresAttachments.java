package dev.routebook.persistence.details;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.Change;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;

/** Pictures, in parts. Storing one locks no row that a report or an edit needs. */
@Singleton
public final class PostgresAttachments implements AttachmentStore {
    private static final int PART_BYTES = 128 << 10;
    private static final int HEAP_PER_ROW = 1_500;

    private static final String COLUMNS =
            "route_id, id, shipment_index, is_pickup, added_in, kind, media_type, size, digest, create_time, actor, is_expired";

    private static final String ADD = """
            insert into attachment (plan_id, %s)
            select :plan, id, :id, :index, :isPickup, :addedIn, :kind, :mediaType, :size, :digest, :time, :actor, false
            from route
            where id = :route and fleet = :fleet and plan_status is null
              and (select count(*) from attachment where route_id = :route and (shipment_index, is_pickup, added_in) = (:index, :isPickup, :addedIn)) < %d
              and not exists (select from order_details where plan_id = :plan and shipment_index = :index and is_current and erase_time is not null)
            for key share
            on conflict do nothing""".formatted(COLUMNS, Attachment.MOST_PER_STOP);

    private static final String EXPIRE = """
            with expired as (
                update attachment set is_expired = true
                where (route_id, id) in (select route_id, id from attachment where not is_expired and create_time < :cutoff order by create_time limit 20 for update skip locked)
                returning route_id, id),
            emptied as (delete from attachment_part where (route_id, attachment_id) in (table expired))
            select count(*) from expired""";

    private final Database database;
    private final Sql sql;
    private final MemoryBudget budget;

    PostgresAttachments(Database database, Sql sql, MemoryBudget budget) {
        this.database = database;
        this.sql = sql;
        this.budget = budget;
    }

    @Override
    public Optional<Attachment> find(UUID routeId, String id) {
        return read("route_id = :route and id = :id", Map.of("route", routeId, "id", StoredText.escape(id))).stream()
                .findFirst();
    }

    @Override
    public List<Attachment> onRoute(UUID routeId) {
        return read("route_id = :route", Map.of("route", routeId));
    }

    @Override
    public List<Attachment> ofOrders(UUID planId, Collection<Integer> orders) {
        return read(
                "plan_id = :plan and shipment_index = any (cast(:orders as integer[]))",
                Map.of("plan", planId, "orders", orders.toArray(new Integer[0])));
    }

    @Override
    public void copy(Attachment attachment, OutputStream out) throws IOException {
        for (int number = 0, left = attachment.size(); left > 0; number++) {
            Map<String, Object> key = Map.of("route", attachment.routeId(), "id", attachment.id(), "number", number);
            byte[] part = database
                    .query(() -> sql.column(
                            "select bytes from attachment_part where (route_id, attachment_id, number) = (:route, :id, :number)",
                            key,
                            byte[].class))
                    .stream()
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("The picture has been removed."));
            out.write(part);
            left -= part.length;
        }
    }

    @Override
    public int expireBefore(Instant cutoff) {
        return database.transaction(() -> sql.column(EXPIRE, Map.of("cutoff", cutoff), Long.class))
                .get(0)
                .intValue();
    }

    public boolean add(Change.NewAttachment change) {
        Attachment it = change.attachment();
        lock(change.planId());
        Map<String, Object> values = new HashMap<>(Map.of(
                "plan",
                change.planId(),
                "fleet",
                change.fleet().name(),
                "route",
                it.routeId(),
                "id",
                it.id(),
                "index",
                it.stop().shipmentIndex(),
                "isPickup",
                it.stop().isPickup(),
                "addedIn",
                it.addedIn()));
        values.putAll(Map.of(
                "kind",
                it.kind().name(),
                "mediaType",
                it.mediaType(),
                "size",
                it.size(),
                "digest",
                it.digest(),
                "time",
                it.createTime(),
                "actor",
                StoredText.escape(it.actor())));
        if (sql.update(ADD, values) == 0) {
            return false;
        }
        InputStream bytes = change.picture().bytes().get();
        for (int number = 0; number * PART_BYTES < it.size(); number++) {
            sql.update(
                    "insert into attachment_part values (:route, :id, :number, :bytes)",
                    Map.of(
                            "route",
                            it.routeId(),
                            "id",
                            it.id(),
                            "number",
                            number,
                            "bytes",
                            Uncheck.get(() -> bytes.readNBytes(PART_BYTES))));
        }
        return true;
    }

    /** Keeps new pictures off the plan for the rest of the transaction. It comes before any row's lock. */
    public void lock(UUID planId) {
        sql.column(
                "select count(*) from pg_advisory_xact_lock(:key)",
                Map.of("key", planId.getMostSignificantBits() ^ planId.getLeastSignificantBits()),
                Long.class);
    }

    private List<Attachment> read(String condition, Map<String, Object> values) {
        List<Object[]> rows = database.query(() -> sql.rows(
                "select " + COLUMNS + " from attachment where " + condition + " order by create_time, id", values));
        budget.reserve((long) HEAP_PER_ROW * rows.size());
        return rows.stream()
                .map(row -> new Attachment(
                        (UUID) row[0],
                        (String) row[1],
                        new VisitKey((Integer) row[2], (Boolean) row[3]),
                        (Integer) row[4],
                        Attachment.Kind.valueOf((String) row[5]),
                        (String) row[6],
                        (Integer) row[7],
                        (String) row[8],
                        (Instant) row[9],
                        StoredText.unescape((String) row[10]),
                        (Boolean) row[11]))
                .toList();
    }
}
