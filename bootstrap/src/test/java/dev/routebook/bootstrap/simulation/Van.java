package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A simulated driver with a link, and what has been sent through it. */
final class Van implements Cargo {

    private static final List<Duration> LATE_STARTS =
            Stream.of(0, 0, 0, 5, 20, 90).map(Duration::ofMinutes).toList();

    final int index;
    final String routeId;
    final SimulatedDriver driver;
    final List<Phone.Tap> sent = new ArrayList<>();

    private final Api link;
    private final Function<Parcel.Name, Parcel> parcels;
    private final Random random;
    private final Set<Parcel.Name> fetches = new HashSet<>();
    private boolean isCurrent = true;

    Van(Api office, JsonNode route, Instant now, Function<Parcel.Name, Parcel> parcels, Random random) {
        this.index = route.get("vehicleIndex").asInt();
        this.routeId = route.get("id").asText();
        this.parcels = parcels;
        this.random = random;
        this.link = office.with(
                "Authorization",
                "Bearer "
                        + LinkScope.tokenOf(office.post(
                                        "/v1/routes/" + routeId + "/links?expireTime=" + now.plus(Duration.ofDays(7)),
                                        null)
                                .expect(201)));
        this.driver = new SimulatedDriver(
                random.nextLong(), Habits.UNTIDY, LATE_STARTS.get(random.nextInt(LATE_STARTS.size())), this);
    }

    @Override
    public void load(List<Sheet.Stop> stops) {
        stops.stream()
                .map(Parcel.Name::of)
                .filter(name -> !fetches.contains(name))
                .map(parcels)
                .filter(parcel -> !parcel.hasOwnPickup && parcel.van == null && !parcel.isDone)
                .forEach(parcel -> parcel.van = index);
    }

    @Override
    public boolean serve(Sheet.Stop stop) {
        Parcel.Name name = Parcel.Name.of(stop);
        return parcels.apply(name).serve(index, stop.key().isPickup(), fetches.contains(name));
    }

    /** Drives, and sends what it can: in any order, and now and then twice. */
    void driveUntil(Instant now) {
        driver.driveUntil(now);
        List<Phone.Tap> due = new ArrayList<>(driver.phone().takeDue(now));
        Collections.shuffle(due, random);
        int cut = random.nextInt(4) == 0 ? random.nextInt(due.size() + 1) : 0;
        send(due.subList(0, cut), now);
        send(due.subList(random.nextBoolean() ? cut : 0, due.size()), now);
        sent.addAll(due);
    }

    void readRoute(Instant now) {
        isCurrent = driver.phone().hasSignal(now);
        if (!isCurrent) {
            return;
        }
        JsonNode route = link.read("/v1/driver/route");
        List<Sheet.Stop> stops = new ArrayList<>();
        route.path("stops").forEach(stop -> {
            if (stop.has("fetchGroup")) {
                fetches.add(Parcel.Name.of(stop));
            }
            if (stop.has("expectedTime")) {
                Instant due = Instant.parse(stop.get("expectedTime").asText());
                stops.add(new Sheet.Stop(
                        new VisitKey(
                                stop.get("shipmentIndex").asInt(),
                                stop.get("isPickup").asBoolean()),
                        stop.path("shipmentLabel").asText(),
                        due,
                        due.plusSeconds(180)));
            }
        });
        driver.read(
                new Sheet(
                        route.get("revision").asInt(),
                        stops.isEmpty() ? now : stops.get(0).from().minusSeconds(300),
                        stops),
                now);
    }

    /** Whether the service may be wrong about that order for want of this driver's word. */
    boolean hides(Parcel.Name order) {
        boolean isKnownToHaveLeft = sent.stream().anyMatch(tap -> tap.kind() == DriverReport.Kind.STARTED);
        return Stream.concat(driver.phone().waiting().stream(), driver.phone().forgotten().stream())
                .anyMatch(tap -> tap.stop() == null
                        ? tap.kind() == DriverReport.Kind.STARTED && !isKnownToHaveLeft
                        : Parcel.Name.of(tap.stop()).equals(order));
    }

    /** Whether a change made now would reach it late. */
    boolean isOutOfTouch(Instant now) {
        return !isCurrent || !driver.phone().hasSignal(now);
    }

    private void send(List<Phone.Tap> taps, Instant now) {
        if (!taps.isEmpty()) {
            ArrayNode body = Api.JSON.createArrayNode();
            taps.forEach(tap -> body.add(json(driver.phone().reportOf(tap, now))));
            Api.Answer answer = link.post("/v1/driver/reports", body);
            Law.REPORTS_ARE_KEPT.require(answer.status() == 200, () -> body + " got " + answer.json());
        }
    }

    private static ObjectNode json(SentReport report) {
        ObjectNode json = Api.JSON
                .createObjectNode()
                .put("id", report.id())
                .put("kind", report.kind().name())
                .put("time", report.time().toString())
                .put("routeRevision", report.sender().routeRevision())
                .put("sentTime", report.sender().clock().toString())
                .put("note", report.note());
        if (report.shipmentIndex() != null) {
            json.put("shipmentIndex", report.shipmentIndex()).put("isPickup", report.isPickup());
        }
        if (report.outcome() == DriverReport.Outcome.SUCCEEDED && report.shipmentIndex() % 3 > 0) {
            json.put("recipient", "Made-up neighbour");
        }
        return report.outcome() == null
                ? json
                : json.put("outcome", report.outcome().name());
    }
}
