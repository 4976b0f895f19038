package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.report.DriverReport;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** Holds what the service says against the truth, law by law. */
final class Inspector {

    private static final Set<String> TO_PLAN = Set.of("PLANNED", "OPEN", "UNASSIGNED", "NOT_ATTEMPTED");

    private final SimulatedDay day;
    /** Each closed route's forecast, by its vehicle, its revision and the number of its reports. */
    private final Map<List<Integer>, JsonNode> closed = new HashMap<>();

    private final Map<Integer, Integer> reportsChecked = new HashMap<>();

    Inspector(SimulatedDay day) {
        this.day = day;
    }

    Answers inspect(Instant now) throws IOException {
        Answers said = Answers.of(day, now);
        accountedFor(said);
        for (JsonNode order : said.orders()) {
            stageIsTrue(order, said);
            goodsAreThere(order, said);
            replanAgrees(order, said);
        }
        said.progress().forEach((vehicle, route) -> {
            pastStays(vehicle, route, said);
            route.path("stops").forEach(stop -> timesWereReported(vehicle, stop));
        });
        day.vans.values().forEach(this::reportsAreKept);
        readersAgree(said);
        day.recipients.forEach(recipient -> recipient.check(said));
        return said;
    }

    private void accountedFor(Answers said) {
        Law law = Law.ORDERS_ARE_ACCOUNTED_FOR;
        law.requireEqual(
                said.orders().stream().map(Parcel.Name::of).collect(Collectors.toSet()),
                day.names,
                () -> "The list of orders");
        law.requireEqual(
                said.counts().valueStream().mapToInt(JsonNode::asInt).sum(),
                day.names.size(),
                () -> "The sum of " + said.counts());
        said.counts()
                .properties()
                .forEach(count -> law.requireEqual(
                        count.getValue().asLong(),
                        said.orders().stream()
                                .filter(order -> stageOf(order).equals(count.getKey()))
                                .count(),
                        count::getKey));
        said.progress()
                .forEach((vehicle, route) -> route.path("stops").forEach(stop -> {
                    JsonNode order = said.orders().get(stop.get("shipmentIndex").asInt());
                    boolean isLeftBehind = stop.get("isPickup").asBoolean()
                            && !stop.get("state").asText().equals("OPEN")
                            && !order.has("vehicleIndex");
                    law.require(
                            isLeftBehind || order.path("vehicleIndex").asInt(-1) == vehicle,
                            () -> "Vehicle " + vehicle + " has " + stop + " of " + order);
                }));
    }

    private void stageIsTrue(JsonNode order, Answers said) {
        Parcel.Name name = Parcel.Name.of(order);
        Parcel parcel = day.parcel(name);
        String stage = stageOf(order);
        Law.NOTHING_IS_INVENTED.require(!stage.equals("DONE") || parcel.isDone, () -> "It was never served: " + order);
        Law.ORDERS_ARE_ACCOUNTED_FOR.require(
                !parcel.isDone || !day.isPlain(name) || stage.equals("DONE"), () -> "It has been served: " + order);
        boolean isToCome = !said.routeOf(order).path("state").asText().equals("ENDED")
                && said.stopsOf(order).stream()
                        .anyMatch(stop -> Set.of("OPEN", "ARRIVED")
                                .contains(stop.get("state").asText()));
        Law.ORDERS_ARE_ACCOUNTED_FOR.require(!stage.equals("OPEN") || isToCome, () -> "No stop is to come: " + order);
        boolean isSaidDone = day.vans.values().stream()
                .flatMap(van -> van.sent.stream())
                .anyMatch(tap -> tap.outcome() == DriverReport.Outcome.SUCCEEDED
                        && !tap.stop().key().isPickup()
                        && Parcel.Name.of(tap.stop()).equals(name));
        Law.REPORTS_ARE_KEPT.require(
                !isSaidDone
                        || stage.equals("DONE")
                        || order.get("disputed").asBoolean()
                        || order.path("attempts").size() > 1,
                () -> "Its driver has delivered it: " + order);
    }

    private void goodsAreThere(JsonNode order, Answers said) {
        Parcel.Name name = Parcel.Name.of(order);
        Parcel parcel = day.parcel(name);
        String goods = (order.at("/goods/at").asText() + " "
                        + order.at("/goods/vehicleIndex").asText())
                .strip();
        boolean isAtStop = order.path("attempts").valueStream().anyMatch(attempt -> !attempt.has("outcome"));
        if (day.isPlain(name) && !isAtStop && parcel.hasDelivery) {
            Law.GOODS_DO_NOT_JUMP.requireEqual(goods, parcel.place(), () -> "The place of " + order);
        }
        List<JsonNode> open = said.stopsOf(order).stream()
                .filter(stop -> stop.has("expectedTime"))
                .toList();
        if (stageOf(order).equals("OPEN")
                && parcel.hasGoods
                && open.size() == 1
                && !open.get(0).get("isPickup").asBoolean()) {
            boolean hasThem = goods.equals("VEHICLE " + order.get("vehicleIndex"))
                    || (goods.equals("ORIGIN")
                            && said.routeOf(order).get("state").asText().equals("NOT_STARTED"));
            // This office never names a place, so only a crossing can give a van what it can't get.
            Law.GOODS_DO_NOT_JUMP.require(
                    hasThem || (said.warnsOfGoods(order) && parcel.hasCrossed),
                    () -> "Its van can't get the goods: " + order + " "
                            + said.routeOf(order).get("findings"));
        }
    }

    private void pastStays(int vehicle, JsonNode route, Answers said) {
        Law law = Law.NOTHING_IS_PLANNED_IN_THE_PAST;
        boolean isClosed = route.get("state").asText().equals("ENDED");
        for (JsonNode stop : route.path("stops")) {
            law.require(
                    !said.isFollowed()
                            || !stop.has("expectedTime")
                            || !(isClosed
                                    || Instant.parse(stop.get("expectedTime").asText())
                                            .isBefore(said.now())),
                    () -> "It is still expected: " + stop);
        }
        if (isClosed && day.vans.containsKey(vehicle)) {
            JsonNode before = closed.putIfAbsent(
                    List.of(
                            vehicle,
                            route.get("revision").asInt(),
                            day.vans.get(vehicle).sent.size()),
                    route.get("route"));
            law.require(
                    before == null || before.path("vehicleEndTime").equals(route.at("/route/vehicleEndTime")),
                    () -> "The closed route of vehicle " + vehicle + " has moved.");
        }
    }

    private void timesWereReported(int vehicle, JsonNode stop) {
        Map.of("arrival", DriverReport.Kind.ARRIVED, "departure", DriverReport.Kind.DEPARTED)
                .forEach((edge, kind) -> {
                    boolean isTapped = stop.has(edge + "Time")
                            && day.vans.get(vehicle).sent.stream()
                                    .anyMatch(tap -> tap.kind() == kind
                                            && tap.stop().key().shipmentIndex()
                                                    == stop.get("shipmentIndex").asInt()
                                            && tap.time().getEpochSecond()
                                                    == Instant.parse(stop.get(edge + "Time")
                                                                    .asText())
                                                            .getEpochSecond());
                    Law.NOTHING_IS_INVENTED.require(
                            isTapped
                                    || !stop.has(edge + "Time")
                                    || stop.get(edge + "Source").asText().equals("INFERRED"),
                            () -> "Nobody reported the " + edge + " of " + stop);
                });
    }

    private void reportsAreKept(Van van) {
        if (!Objects.equals(reportsChecked.put(van.index, van.sent.size()), van.sent.size())) {
            Law.REPORTS_ARE_KEPT.requireEqual(
                    day.api
                            .read("/v1/routes/" + van.routeId + "/reports")
                            .path("reports")
                            .valueStream()
                            .map(it -> it.get("id").asText() + " "
                                    + Instant.parse(it.get("time").asText()))
                            .sorted()
                            .toList(),
                    van.sent.stream()
                            .map(tap -> tap.id() + " " + tap.time())
                            .sorted()
                            .toList(),
                    () -> "What is stored of vehicle " + van.index);
        }
    }

    private void replanAgrees(JsonNode order, Answers said) {
        Law law = Law.THERE_IS_ONE_ANSWER;
        JsonNode asked =
                said.replan().get("shipments").get(order.get("shipmentIndex").asInt());
        boolean isAsked = !asked.path("ignore").asBoolean();
        List<JsonNode> stops = said.stopsOf(order);
        boolean isToCome = stageOf(order).equals("OPEN")
                && stops.stream().anyMatch(stop -> stop.has("expectedTime"))
                && !said.warnsOfGoods(order);
        law.require(
                isAsked ? TO_PLAN.contains(stageOf(order)) : !isToCome,
                () -> "A replan has " + asked + " for " + order);
        if (isAsked
                && order.at("/goods/at").asText().equals("VEHICLE")
                && asked.path("pickups").isEmpty()) {
            law.requireEqual(
                    asked.path("allowedVehicleIndices").toString(),
                    "[" + order.at("/goods/vehicleIndex") + "]",
                    () -> "What a replan allows for " + order);
        }
    }

    private void readersAgree(Answers said) {
        Law law = Law.THERE_IS_ONE_ANSWER;
        Map<Integer, String> known = day.shop.catchUp();
        law.requireEqual(known.size(), said.orders().size(), () -> "The number of the shop's orders");
        said.orders()
                .forEach(order -> law.requireEqual(
                        known.get(order.get("shipmentIndex").asInt()),
                        Shop.summaryOf(order),
                        () -> "What events say of " + order));
        law.requireEqual(said.statistics(), said.counts(), () -> "What statistics count");
        for (CSVRecord row : said.isFollowed() ? said.rows() : List.<CSVRecord>of()) {
            JsonNode order = said.orders().get(Integer.parseInt(row.get("shipment_index")));
            if (row.isMapped("stage")) {
                law.requireEqual(row.get("stage"), stageOf(order), () -> "The CSV's stage of " + order);
                said.stopsOf(order).stream()
                        .filter(stop ->
                                row.get("kind").equals(stop.get("isPickup").asBoolean() ? "pickup" : "delivery"))
                        .forEach(stop -> {
                            law.requireEqual(
                                    row.get("state"), stop.get("state").asText(), () -> "The CSV's state of " + stop);
                            Law.NOTHING_IS_INVENTED.requireEqual(
                                    row.get("actual_start"),
                                    reported(stop, "arrival"),
                                    () -> "The CSV's start of " + stop);
                            Law.NOTHING_IS_INVENTED.requireEqual(
                                    row.get("actual_end"),
                                    reported(stop, "departure"),
                                    () -> "The CSV's end of " + stop);
                        });
            } else {
                law.require(
                        day.vans.values().stream().allMatch(van -> van.sent.isEmpty()), () -> "The CSV has no stages.");
            }
        }
    }

    private static String reported(JsonNode stop, String edge) {
        return stop.path(edge + "Source").asText().equals("REPORTED")
                ? stop.get(edge + "Time").asText().substring(0, 19).replace('T', ' ')
                : "";
    }

    private static String stageOf(JsonNode order) {
        return order.get("stage").asText();
    }
}
