package dev.routebook.persistence.details;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.NewDetails;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.details.OrderText;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.order.OrderKey;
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
import java.util.stream.Stream;

/** Writes orders' details, and keeps them and the recipients' links with their orders. The plan's row must be locked, or new. */
@Singleton
public final class DetailsWrites {
    /** The row that an order has already may go by the mark that the order had before a request was attached. */
    private static final String ADDED_IN =
            "coalesce((select own.added_in from order_details as own where own.plan_id = :plan and own.shipment_index = sent.shipment_index and own.is_current), sent.added_in)";

    private static final String KEYS = "cast(:orders as integer[]), cast(:addedIn as integer[])";
    private static final String SLOTS = "cast(:starts as timestamptz[]), cast(:ends as timestamptz[])";
    private static final String CONFLICT =
            " on conflict (plan_id, shipment_index, added_in) do update set is_current = true, ";

    private static final String SET = """
            insert into order_details as was (plan_id, shipment_index, added_in, update_time, slot_start, slot_end, has_goods, reference, task_id, document)
            select :plan, shipment_index, %s, :time, slot_start, slot_end, has_goods, reference, task_id, document
            from unnest(%s, %s, cast(:goods as boolean[]), cast(:references as text[]), cast(:taskIds as text[]), cast(:documents as text[]))
                as sent (shipment_index, added_in, slot_start, slot_end, has_goods, reference, task_id, document)""".formatted(ADDED_IN, KEYS, SLOTS)
            + CONFLICT
            + "(update_time, has_goods, reference, document) = (excluded.update_time, excluded.has_goods, excluded.reference, excluded.document), "
            + slotIf("excluded.slot_end is not null or was.shipment_index = any (cast(:dropped as integer[]))");

    private static final String PROMISE = """
            insert into order_details as was (plan_id, shipment_index, added_in, update_time, slot_start, slot_end)
            select :plan, shipment_index, %s, :time, slot_start, slot_end
            from unnest(%s, %s) as sent (shipment_index, added_in, slot_start, slot_end)""".formatted(ADDED_IN, KEYS, SLOTS) + CONFLICT + slotIf("true");

    /** An order's own details stay, unless its plan returns and they have been set anew since it left. */
    private static final String TAKES =
            "excluded.document is not null and (was.document is null or (:isSuccessor and was.update_time < excluded.update_time))";

    private static final String COPY = """
            insert into order_details as was (plan_id, shipment_index, added_in, update_time, slot_start, slot_end, is_delay_told,
                                              has_goods, reference, task_id, document, erase_time, eraser)
            select :plan, sent.shipment_index, %s, update_time, case when :isSuccessor then slot_start end, case when :isSuccessor then slot_end end,
                   :isSuccessor and is_delay_told, has_goods, reference, task_id, document, erase_time, eraser
            from unnest(%s, cast(:earlierOrders as integer[])) as sent (shipment_index, added_in, earlier_index)
            join order_details as earlier on earlier.plan_id = :earlier and earlier.shipment_index = earlier_index and earlier.is_current""".formatted(ADDED_IN, KEYS)
            + CONFLICT
            + Stream.of("update_time", "has_goods", "reference", "document")
                    .map(column -> chosen(column, TAKES))
                    .collect(Collectors.joining(", "))
            + ", "
            + slotIf(
                    "excluded.slot_end is not null and (was.slot_end is null or was.update_time <= excluded.update_time)")
            + " where was.erase_time is null";

    private static final String MOVE_LINKS = """
            update tracking_link set plan_id = :plan, shipment_index = sent.shipment_index, added_in = sent.added_in
            from unnest(%s, cast(:earlierOrders as integer[])) as sent (shipment_index, added_in, earlier_index)
            where plan_id = :earlier and tracking_link.shipment_index = earlier_index and is_current""".formatted(KEYS);

    /** As a driver's link does, a name goes to the one vehicle with the same label. */
    private static final String COPY_DRIVERS = """
            with sole as (
                select plan_id, vehicle_label, (array_agg(id))[1] as id from route
                where (id between :earlier and :pastEarlier or id between :plan and :pastPlan) and vehicle_label <> ''
                    and exists (select from route_driver where route_id between :earlier and :pastEarlier)
                group by plan_id, vehicle_label having count(*) = 1)
            insert into route_driver
            select later.id, name, phone
            from route_driver join sole as earlier on earlier.id = route_id join sole as later using (vehicle_label)
            where earlier.plan_id = :earlier and later.plan_id = :plan
            on conflict do nothing""";

    private static final List<String> OF_ORDERS = List.of("order_details", "tracking_link");

    private final Sql sql;
    private final PostgresDetailsStore store;
    private final OrderTexts texts;

    DetailsWrites(Sql sql, PostgresDetailsStore store, OrderTexts texts) {
        this.sql = sql;
        this.store = store;
        this.texts = texts;
    }

    /**
     * What it gives writes the rows, with no more work of its own.
     *
     * @param labels the {@link OrderText} of those orders whose labels are new too
     */
    public Runnable prepare(UUID planId, List<NewDetails> orders, Map<Integer, String> labels, Instant time) {
        Map<String, Object> values =
                keys(planId, orders.stream().map(NewDetails::order).toList());
        values.put("time", time);
        values.put(
                "starts",
                Sql.texts(orders, it -> it.slot() == null ? null : it.slot().startTime()));
        values.put(
                "ends",
                Sql.texts(orders, it -> it.slot() == null ? null : it.slot().endTime()));
        values.put(
                "dropped",
                Sql.integers(
                        orders.stream().filter(NewDetails::dropsSlot).toList(),
                        it -> it.order().shipmentIndex()));
        values.put("goods", Sql.texts(orders, it -> it.details().hasGoods()));
        values.put(
                "references",
                Sql.texts(
                        orders,
                        it -> it.details().reference().isEmpty()
                                ? null
                                : StoredText.escape(it.details().reference())));
        values.put("taskIds", Sql.texts(orders, it -> it.taskId().isEmpty() ? null : it.taskId()));
        values.put("documents", Sql.texts(orders, it -> DetailsDocument.of(it.details())));
        Map<Integer, String> lines = orders.stream()
                .collect(Collectors.toMap(it -> it.order().shipmentIndex(), it -> OrderText.of(it.details())));
        return () -> {
            if (!orders.isEmpty()) {
                sql.update(SET, values);
            }
            texts.write(planId, labels, lines);
        };
    }

    public boolean anyHasSlot(UUID planId, Collection<OrderKey> orders) {
        return sql.holds(
                "exists (select from order_details where plan_id = :plan and is_current and slot_end is not null and shipment_index = any (cast(:orders as integer[])))",
                Map.of("plan", planId, "orders", Sql.integers(orders, OrderKey::shipmentIndex)));
    }

    public void promise(UUID planId, Map<OrderKey, Slot> slots, Instant time) {
        Map<String, Object> values = keys(planId, slots.keySet());
        values.put("time", time);
        values.put("starts", Sql.texts(slots.values(), Slot::startTime));
        values.put("ends", Sql.texts(slots.values(), Slot::endTime));
        sql.update(PROMISE, values);
    }

    /** Puts aside what belongs to the orders that a revision removes, and brings back what belongs to those that it restores. */
    public void follow(UUID planId, List<Act> acts) {
        List<Act> added =
                acts.stream().filter(act -> act.kind() == Act.Kind.ADDED).toList();
        Set<Integer> orders = acts.stream()
                .filter(act -> act.kind() == Act.Kind.ADDED || act.kind() == Act.Kind.REMOVED)
                .map(Act::index)
                .collect(Collectors.toSet());
        if (orders.isEmpty()) {
            return;
        }
        Map<String, Object> values = keys(
                planId,
                added.stream()
                        .map(act -> new OrderKey(act.index(), act.addedIn()))
                        .toList());
        values.put("touched", orders.toArray(new Integer[0]));
        int changed = OF_ORDERS.stream()
                .mapToInt(table -> sql.update(
                        "update " + table + " set is_current = (shipment_index, added_in) in (select * from unnest("
                                + KEYS
                                + ")) where plan_id = :plan and shipment_index = any (cast(:touched as integer[]))",
                        values))
                .sum();
        if (changed > 0) {
            index(planId, orders);
        }
    }

    /**
     * A slot was promised for its own day, and so stays behind.
     *
     * @param orders by their index in the earlier plan
     */
    public void carryOver(UUID earlier, UUID planId, Map<Integer, OrderKey> orders) {
        copy(pairs(earlier, planId, orders), false, planId, orders);
    }

    /** @param orders by their index in the earlier plan */
    public void handOver(UUID earlier, UUID successor, Map<Integer, OrderKey> orders) {
        sql.update(
                "insert into plan_line values (:earlier, :earlier), (:plan, :plan) on conflict do nothing",
                Map.of("earlier", earlier, "plan", successor));
        sql.update(
                "update plan_line set line = (select line from plan_line where plan_id = :earlier) where line = (select line from plan_line where plan_id = :plan)",
                Map.of("earlier", earlier, "plan", successor));
        sql.update(
                COPY_DRIVERS,
                Map.of(
                        "earlier",
                        earlier,
                        "pastEarlier",
                        Ids.pastRoutesOf(earlier),
                        "plan",
                        successor,
                        "pastPlan",
                        Ids.pastRoutesOf(successor)));
        if (!orders.isEmpty()) {
            sql.update(MOVE_LINKS, pairs(earlier, successor, orders));
            copy(pairs(earlier, successor, orders), true, successor, orders);
        }
    }

    /** For a plan that is brought back. A link whose order has been removed on the way stays where it is. */
    public void takeLinksBack(UUID planId) {
        sql.update("""
                update tracking_link set (plan_id, shipment_index, added_in) = (origin_plan_id, origin_index, origin_added_in)
                where origin_plan_id = :plan and origin_plan_id <> plan_id and is_current""", Map.of("plan", planId));
    }

    /** Has a search find the orders by the details that are theirs now. */
    public void index(UUID planId, Collection<Integer> orders) {
        Map<Integer, StoredDetails> stored = store.current(planId, orders);
        texts.write(
                planId,
                Map.of(),
                orders.stream()
                        .collect(Collectors.toMap(
                                index -> index,
                                index -> OrderText.of(stored.getOrDefault(index, StoredDetails.NONE)
                                        .own()))));
    }

    /** False if the route is gone, or in another fleet. */
    public boolean name(UUID routeId, Fleet fleet, Driver driver) {
        Map<String, Object> route = Map.of("route", routeId);
        List<UUID> owner = sql.column(
                "select coalesce(plan_id, id) from route where id = :route and fleet = :fleet for key share",
                Map.of("route", routeId, "fleet", fleet.name()),
                UUID.class);
        if (owner.isEmpty()) {
            return false;
        }
        if (driver.equals(Driver.NONE)) {
            sql.update("delete from route_driver where route_id = :route", route);
        } else {
            sql.update(
                    "insert into route_driver values (:route, :name, :phone) on conflict (route_id) do update set (name, phone) = (excluded.name, excluded.phone)",
                    Map.of(
                            "route",
                            routeId,
                            "name",
                            StoredText.escape(driver.name()),
                            "phone",
                            StoredText.escape(driver.phone())));
        }
        noteChange(owner.get(0));
        return true;
    }

    /** For extracts. A trigger would note it once for each order. */
    public void noteChange(UUID planId) {
        sql.column("select count(*) from note_change_of(:plan)", Map.of("plan", planId), Long.class);
    }

    private void copy(Map<String, Object> pairs, boolean isSuccessor, UUID planId, Map<Integer, OrderKey> orders) {
        pairs.put("isSuccessor", isSuccessor);
        if (sql.update(COPY, pairs) > 0) {
            index(planId, orders.values().stream().map(OrderKey::shipmentIndex).toList());
        }
    }

    private static Map<String, Object> pairs(UUID earlier, UUID planId, Map<Integer, OrderKey> orders) {
        Map<String, Object> values = keys(planId, orders.values());
        values.put("earlier", earlier);
        values.put("earlierOrders", orders.keySet().toArray(new Integer[0]));
        return values;
    }

    private static Map<String, Object> keys(UUID planId, Collection<OrderKey> orders) {
        return new HashMap<>(Map.of(
                "plan",
                planId,
                "orders",
                Sql.integers(orders, OrderKey::shipmentIndex),
                "addedIn",
                Sql.integers(orders, OrderKey::addedIn)));
    }

    /** Another slot is another promise, whose delay has yet to be told. */
    private static String slotIf(String condition) {
        return chosen("slot_start", condition) + ", " + chosen("slot_end", condition)
                + ", is_delay_told = was.is_delay_told and not ((" + condition
                + ") and (was.slot_start, was.slot_end) is distinct from (excluded.slot_start, excluded.slot_end))";
    }

    private static String chosen(String column, String condition) {
        return "%1$s = case when %2$s then excluded.%1$s else was.%1$s end".formatted(column, condition);
    }
}
