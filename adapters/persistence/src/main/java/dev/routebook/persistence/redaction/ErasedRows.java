package dev.routebook.persistence.redaction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.event.EventType;
import dev.routebook.domain.redaction.Erasure;
import dev.routebook.domain.redaction.Tenure;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.details.DetailsWrites;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Takes a person out of the rows that name their order: its details, links, pictures, reports, journal and events. The plan's and its routes' rows must be locked. */
@Singleton
final class ErasedRows {
    private static final JsonMapper JSON = new JsonMapper();
    private static final String OWN = "shipment_index = :index and added_in <> all (cast(:others as integer[]))";

    private static final String DETAILS = """
            update order_details
            set (document, reference, task_id) = (null, null, null), erase_time = coalesce(erase_time, :time), eraser = coalesce(eraser, :actor)
            where plan_id = :plan and\s""" + OWN;

    private static final String MARK = """
            insert into order_details (plan_id, shipment_index, added_in, is_current, update_time, erase_time, eraser)
            values (:plan, :index, :addedIn, :isLast and coalesce((select kind = 'ADDED' from journal where plan_id = :plan and position = :index and kind in ('ADDED', 'REMOVED')
                                                                 order by revision desc, number desc limit 1), true), :time, :time, :actor)""";

    /** A report of an order that only a superseded plan had keeps that plan's index, and so is known by its label. */
    private static final String REPORTS = """
            select route_id, number, id from report
            where route_id between :plan and :past and case when added_in < 0 then shipment_label = any (cast(:labels as text[])) else %s end""".formatted(OWN);

    private static final String REPORT = """
            update report set (id, note, recipient, latitude, longitude, accuracy_meters, barcodes) = (:id, '', null, null, null, null, null),
                              shipment_label = case when shipment_label = '' then '' else :standIn end
            where route_id = :route and number = :number""";

    private static final String INHERITED = """
            update inherited_changes set cancelled = array_replace(cancelled, :label, :standIn), added = array_replace(added, :label, :standIn)
            where plan_id in (select plan_id from plan_line where line = (select line from plan_line where plan_id = :plan))""";

    private final Sql sql;
    private final DetailsWrites details;

    ErasedRows(Sql sql, DetailsWrites details) {
        this.sql = sql;
        this.details = details;
    }

    /** Returns the ids of the reports that it has changed, by route. */
    Set<List<String>> erase(UUID planId, Erasure erasure, String actor, Instant time) {
        Set<List<String>> reports = new HashSet<>();
        String[] labels = StoredText.escapeAll(erasure.labels());
        for (Tenure order : erasure.orders()) {
            Map<String, Object> own = Map.of(
                    "plan",
                    planId,
                    "index",
                    order.shipmentIndex(),
                    "others",
                    order.others().toArray(new Integer[0]));
            Map<String, Object> done = Map.of("time", time, "actor", StoredText.escape(actor));
            if (sql.update(DETAILS, both(own, done)) == 0) {
                sql.update(
                        MARK,
                        both(
                                done,
                                Map.of(
                                        "plan",
                                        planId,
                                        "index",
                                        order.shipmentIndex(),
                                        "addedIn",
                                        order.addedIn(),
                                        "isLast",
                                        order.isLast())));
            }
            sql.update("delete from tracking_link where plan_id = :plan and " + OWN, own);
            sql.update("delete from attachment where plan_id = :plan and " + OWN, own);
            sql.update(
                    "delete from measured_visit where shipment_index = :index and route_id in (select route_id from route_progress where plan_id = :plan)",
                    Map.of("plan", planId, "index", order.shipmentIndex()));
            sql.update("""
                    update journal set label = case when label = '' then '' else :standIn end, fields = null
                    where plan_id = :plan and position = :index and added_in <> all (cast(:others as integer[])) and kind not like 'VEHICLE%'""", both(own, Map.of("standIn", erasure.standIn())));
            for (Object[] row :
                    sql.rows(REPORTS, both(own, Map.of("past", Ids.pastRoutesOf(planId), "labels", labels)))) {
                String id = StoredText.unescape((String) row[2]);
                sql.update(
                        REPORT,
                        Map.of(
                                "route",
                                row[0],
                                "number",
                                row[1],
                                "id",
                                StoredReport.erasedId(id),
                                "standIn",
                                erasure.standIn()));
                reports.add(List.of(row[0].toString(), id));
            }
        }
        Stream.of(labels)
                .forEach(label ->
                        sql.update(INHERITED, Map.of("plan", planId, "label", label, "standIn", erasure.standIn())));
        details.index(
                planId, erasure.orders().stream().map(Tenure::shipmentIndex).collect(Collectors.toSet()));
        return reports;
    }

    /**
     * It comes last, since no event gets its position until the transaction ends.
     *
     * @param reports as {@link #erase} gave them
     */
    void eraseEvents(UUID planId, Erasure erasure, Set<List<String>> reports) {
        // An event that moved from one table to the other meanwhile would be missed in both.
        sql.column("select last_position from feed for update", Map.of(), Long.class);
        String about = Stream.concat(
                        erasure.orders().stream().map(order -> "\"shipmentIndex\":" + order.shipmentIndex() + "[,}]"),
                        reports.stream()
                                .map(report -> report.get(0) + ".*\"reportIds\"")
                                .distinct())
                .collect(Collectors.joining("|"));
        Map.of("new_event", "serial", "event", "position").forEach((table, key) -> {
            for (Object[] row : sql.rows(
                    "select " + key + ", json from " + table + " where plan_id = :plan and json ~ :about",
                    Map.of("plan", planId, "about", about))) {
                JsonNode event = Uncheck.get(() -> JSON.readTree((String) row[1]));
                if (erased((ObjectNode) event.get("data"), event.get("type").asText(), erasure, reports)) {
                    sql.update(
                            "update " + table + " set json = :json where " + key + " = :key",
                            Map.of("key", row[0], "json", event.toString()));
                }
            }
        });
    }

    /** Returns whether the event was about the person. */
    private static boolean erased(ObjectNode data, String type, Erasure erasure, Set<List<String>> reports) {
        if (data.get("reportIds") instanceof ArrayNode ids) {
            List<Integer> own = IntStream.range(0, ids.size())
                    .filter(i -> reports.contains(
                            List.of(data.path("routeId").asText(), ids.get(i).asText())))
                    .boxed()
                    .toList();
            own.forEach(i -> ids.set(i, StoredReport.erasedId(ids.get(i).asText())));
            return !own.isEmpty();
        }
        String label = data.path("shipmentLabel").asText();
        // An event doesn't say which of the orders that have had an index it is about, but its label does. That may be
        // cut short.
        boolean isOwn = erasure.orders().stream()
                .anyMatch(order ->
                        order.shipmentIndex() == data.path("shipmentIndex").asInt(-1)
                                && (order.others().isEmpty()
                                        || label.isEmpty()
                                        || erasure.labels().stream()
                                                .anyMatch(its -> its.equals(label)
                                                        || (label.length() >= 256 && its.startsWith(label)))));
        if (isOwn) {
            data.remove("reference");
            if (!type.equals(EventType.ROUTE_CONFLICT.text())) {
                data.remove("reason");
            }
            if (!label.isEmpty()) {
                data.put("shipmentLabel", erasure.standIn());
            }
        }
        return isOwn;
    }

    private static Map<String, Object> both(Map<String, Object> some, Map<String, Object> others) {
        Map<String, Object> all = new HashMap<>(some);
        all.putAll(others);
        return all;
    }
}
