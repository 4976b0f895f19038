package dev.routebook.persistence.details;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

@Singleton
public final class PostgresDetailsStore implements DetailsStore {
    /** SQL for whether any order of a plan has a slot or has been erased. */
    public static final String HAS_MARKS =
            "exists (select from order_details where order_details.plan_id = %s and (slot_end is not null or erase_time is not null))";

    private static final String COLUMNS =
            "plan_id, shipment_index, added_in, document, task_id, slot_start, slot_end, erase_time, eraser";
    private static final String NAMED =
            " from unnest(cast(:plans as uuid[]), cast(:orders as integer[])) as named (plan_id, shipment_index) join order_details using (plan_id, shipment_index) where is_current";
    private static final String IN_PLAN = " from order_details where plan_id = :plan and is_current";
    private static final String SLOTS =
            "select shipment_index, slot_start, slot_end" + IN_PLAN + " and slot_end is not null";

    /** So few are fetched unweighed, which spares a driver's or a recipient's read a query. */
    private static final int FEW = 200;

    private static final int HEAP_PER_ROW = 800;
    private static final int HEAP_PER_CHARACTER = 8;
    private static final int HEAP_PER_SLOT = 300;

    private final Database database;
    private final Sql sql;
    private final RowWeigher weigher;
    private final MemoryBudget budget;

    PostgresDetailsStore(Database database, Sql sql, RowWeigher weigher, MemoryBudget budget) {
        this.database = database;
        this.sql = sql;
        this.weigher = weigher;
        this.budget = budget;
    }

    @Override
    public Map<OrderAddress, StoredDetails> of(Collection<OrderAddress> orders) {
        return orders.isEmpty()
                ? Map.of()
                : database.query(() -> fetch(
                        NAMED,
                        orders.size() <= FEW,
                        Map.of(
                                "plans",
                                orders.stream().map(OrderAddress::planId).toArray(UUID[]::new),
                                "orders",
                                Sql.integers(orders, OrderAddress::shipmentIndex))));
    }

    @Override
    public Map<Integer, StoredDetails> ofPlan(UUID planId) {
        return database.query(() -> byIndex(fetch(IN_PLAN, false, Map.of("plan", planId))));
    }

    /** Within a transaction. */
    Map<Integer, StoredDetails> current(UUID planId, Collection<Integer> orders) {
        return byIndex(fetch(
                IN_PLAN + " and shipment_index = any (cast(:orders as integer[]))",
                orders.size() <= FEW,
                Map.of("plan", planId, "orders", orders.toArray(new Integer[0]))));
    }

    @Override
    public Map<Integer, Slot> slotsIn(UUID planId) {
        return slots(SLOTS, Map.of("plan", planId));
    }

    @Override
    public Map<Integer, Slot> watchedSlots(UUID planId, Collection<Integer> orders) {
        return slots(
                SLOTS + " and not is_delay_told and shipment_index = any (cast(:orders as integer[]))",
                Map.of("plan", planId, "orders", orders.toArray(new Integer[0])));
    }

    @Override
    public Set<Integer> erasedIn(UUID planId) {
        return Set.copyOf(database.query(() -> sql.column(
                "select shipment_index" + IN_PLAN + " and erase_time is not null",
                Map.of("plan", planId),
                Integer.class)));
    }

    @Override
    public Map<Integer, Boolean> statedGoodsIn(UUID planId) {
        return database
                .query(() -> sql.rows(
                        "select shipment_index, has_goods" + IN_PLAN + " and has_goods is not null",
                        Map.of("plan", planId)))
                .stream()
                .collect(Collectors.toMap(row -> (Integer) row[0], row -> (Boolean) row[1]));
    }

    @Override
    public boolean anyIn(UUID planId) {
        return database.query(() -> hasAny(planId));
    }

    /** The same within a transaction. VROOM's ids don't count, since a successor brings its own. */
    public boolean hasAny(UUID planId) {
        return sql.holds(
                "exists (select" + IN_PLAN
                        + " and (document is not null or slot_end is not null or erase_time is not null)) or exists (select from tracking_link where plan_id = :plan)",
                Map.of("plan", planId));
    }

    @Override
    public Map<UUID, Driver> driversOf(Collection<UUID> routeIds) {
        return database
                .query(() -> sql.rows(
                        "select route_id, name, phone from route_driver where route_id = any (cast(:routes as uuid[]))",
                        Map.of("routes", routeIds.toArray(new UUID[0]))))
                .stream()
                .collect(Collectors.toMap(
                        row -> (UUID) row[0],
                        row -> new Driver(StoredText.unescape((String) row[1]), StoredText.unescape((String) row[2]))));
    }

    private Map<OrderAddress, StoredDetails> fetch(String from, boolean areFew, Map<String, Object> values) {
        if (!areFew) {
            weigher.reserve(
                    "select " + HEAP_PER_ROW + " + " + HEAP_PER_CHARACTER + " * coalesce(octet_length(document), 0)"
                            + from,
                    values);
        }
        Map<OrderAddress, StoredDetails> found = new HashMap<>();
        for (Object[] row : sql.rows("select " + COLUMNS + from, values)) {
            String document = (String) row[3];
            if (areFew) {
                budget.reserve(HEAP_PER_ROW + (document == null ? 0 : (long) HEAP_PER_CHARACTER * document.length()));
            }
            found.put(
                    new OrderAddress((UUID) row[0], (Integer) row[1]),
                    new StoredDetails(
                            (Integer) row[2],
                            DetailsDocument.read(document),
                            requireNonNullElse((String) row[4], ""),
                            row[6] == null ? null : new Slot((Instant) row[5], (Instant) row[6]),
                            row[7] == null
                                    ? null
                                    : new StoredDetails.Erased(
                                            (Instant) row[7], StoredText.unescape((String) row[8]))));
        }
        return found;
    }

    private Map<Integer, Slot> slots(String query, Map<String, Object> values) {
        List<Object[]> rows = database.query(() -> sql.rows(query, values));
        budget.reserve((long) HEAP_PER_SLOT * rows.size());
        return rows.stream()
                .collect(
                        Collectors.toMap(row -> (Integer) row[0], row -> new Slot((Instant) row[1], (Instant) row[2])));
    }

    private static Map<Integer, StoredDetails> byIndex(Map<OrderAddress, StoredDetails> ofOnePlan) {
        return ofOnePlan.entrySet().stream()
                .collect(Collectors.toMap(it -> it.getKey().shipmentIndex(), Map.Entry::getValue));
    }
}
