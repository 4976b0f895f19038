package dev.routebook.persistence.event;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.event.Event;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes events as CloudEvents, in the transaction of their change. */
@Singleton
public final class Outbox {

    private static final JsonMapper JSON = new JsonMapper();
    private static final String INSERT = """
            insert into new_event (id, time, plan_id, type, json, fleet)
            select * from unnest(cast(:ids as uuid[]), cast(:times as timestamptz[]), cast(:plans as uuid[]), cast(:types as text[]), cast(:texts as text[]), cast(:fleets as text[]))""";

    private static final String REFERENCES = """
            select plan_id, shipment_index, coalesce(reference, task_id)
            from unnest(cast(:plans as uuid[]), cast(:orders as integer[])) as named (plan_id, shipment_index)
            join order_details using (plan_id, shipment_index)
            where is_current and coalesce(reference, task_id) is not null""";

    private static final int AT_ONCE = 5_000;

    private final Ids ids;
    private final TransactionSynchronizationRegistry transaction;
    private final Publisher publisher;
    private final Sql sql;

    Outbox(Ids ids, TransactionSynchronizationRegistry transaction, Publisher publisher, Sql sql) {
        this.sql = sql;

        this.ids = ids;
        this.transaction = transaction;
        this.publisher = publisher;
    }

    /** Whatever they are about must be locked by now, so that its events stay in order. */
    public void add(List<Event> events) {
        if (events.isEmpty()) {
            return;
        }
        Map<OrderAddress, String> references = referencesFor(events);
        for (int from = 0; from < events.size(); from += AT_ONCE) {
            List<Map.Entry<UUID, Event>> some = events.subList(from, Math.min(events.size(), from + AT_ONCE)).stream()
                    .map(event -> Map.entry(ids.next(), event))
                    .toList();
            sql.update(
                    INSERT,
                    Map.of(
                            "ids",
                            Sql.texts(some, Map.Entry::getKey),
                            "times",
                            Sql.texts(some, it -> Ids.timeOf(it.getKey())),
                            "plans",
                            Sql.texts(some, it -> it.getValue().planId()),
                            "types",
                            Sql.texts(some, it -> it.getValue().type().text()),
                            "texts",
                            Sql.texts(
                                    some,
                                    it -> cloudEvent(
                                            it.getKey(),
                                            it.getValue(),
                                            it.getValue().unreferenced().map(references::get))),
                            "fleets",
                            Sql.texts(some, it -> it.getValue().fleet().name())));
        }
        transaction.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                publisher.nudge();
            }
        });
    }

    private Map<OrderAddress, String> referencesFor(List<Event> events) {
        Set<OrderAddress> orders =
                events.stream().flatMap(event -> event.unreferenced().stream()).collect(Collectors.toSet());
        return orders.isEmpty()
                ? Map.of()
                : sql
                        .rows(
                                REFERENCES,
                                Map.of(
                                        "plans",
                                        Sql.texts(orders, OrderAddress::planId),
                                        "orders",
                                        Sql.integers(orders, OrderAddress::shipmentIndex)))
                        .stream()
                        .collect(Collectors.toMap(
                                row -> new OrderAddress((UUID) row[0], (Integer) row[1]),
                                row -> StoredText.unescape((String) row[2])));
    }

    private static String cloudEvent(UUID id, Event event, Optional<String> reference) {
        Map<String, Object> data = new LinkedHashMap<>(event.data());
        reference.ifPresent(text -> data.put("reference", text));
        return JSON.createObjectNode()
                .put("specversion", "1.0")
                .put("id", id.toString())
                .put("source", "/routebook")
                .put("type", event.type().text())
                .put("time", Ids.timeOf(id).toString())
                .put("subject", event.subject().toString())
                .put("datacontenttype", "application/json")
                .putPOJO("data", data)
                .toString();
    }
}
