package dev.routebook.formats.json.correction;

import dev.routebook.domain.learning.AskedVehicle;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Correction;
import dev.routebook.domain.learning.Corrections;
import dev.routebook.domain.request.Frozen;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.json.Holdings;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.convert.Correctable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Google's request or VROOM's input, with the visits and the vehicles in it that may be corrected. */
public final class CorrectableRequest {
    /** More than a field and its value take in the text. */
    static final int BYTES_PER_FIELD = 40;

    private static final int BYTES_PER_PART = 1_000;

    private final Opaque json;
    private final boolean isVrooms;
    private final long longestVisit;

    /** By the JSON Pointer to each, like the vehicles. */
    private final Map<String, AskedVisit> visits;

    private final Map<String, AskedVehicle> vehicles;

    private CorrectableRequest(
            Opaque json,
            boolean isVrooms,
            long longestVisit,
            Map<String, AskedVisit> visits,
            Map<String, AskedVehicle> vehicles) {
        this.json = json;
        this.isVrooms = isVrooms;
        this.longestVisit = longestVisit;
        this.visits = visits;
        this.vehicles = vehicles;
    }

    /**
     * A response that comes with it, as in a saved pair, is passed over.
     *
     * @throws Unreadable if it holds no request
     */
    public static CorrectableRequest in(Holdings upload, Memory memory) {
        VroomInput input = upload.input();
        Contents.SentRequest google = upload.google().request();
        if (input != null) {
            memory.reserve(
                    BYTES_PER_PART * (input.tasks().count() + input.vans().size()));
            return new CorrectableRequest(
                    input.json(), true, Long.MAX_VALUE, Correctable.visitsOf(input), Correctable.vehiclesOf(input));
        }
        if (google == null) {
            throw new Unreadable(
                    "There is no request here: it has neither Google's \"model\" nor VROOM's \"vehicles\". Send what you would send to the solver.");
        }
        Request request = google.model();
        memory.reserve(BYTES_PER_PART
                * (request.shipments().stream().flatMap(Shipment::stops).count()
                        + request.vehicles().size()));
        // Google refuses a visit that is longer than its global times.
        return new CorrectableRequest(
                google.json(),
                false,
                Spans.between(request.globalStartTime(), request.globalEndTime())
                        .toSeconds(),
                visitsOf(request),
                vehiclesOf(request));
    }

    public List<AskedVisit> visits() {
        return List.copyOf(visits.values());
    }

    public List<AskedVehicle> vehicles() {
        return List.copyOf(vehicles.values());
    }

    public CorrectedRequest with(Corrections corrections, Memory memory) {
        Map<String, FieldSetter.Field> fields = new HashMap<>();
        visits.forEach((path, visit) -> {
            Correction correction = corrections.visits().get(visit);
            if (correction != null && correction.value() <= longestVisit) {
                fields.put(path, durationField(correction));
            }
        });
        vehicles.forEach(
                (path, vehicle) -> Stream.ofNullable(corrections.vehicles().get(vehicle))
                        .forEach(correction -> fields.put(path, paceField(correction))));
        memory.reserve(2L * (json.bytes().length + (long) BYTES_PER_FIELD * fields.size()));
        return FieldSetter.apply(json.bytes(), fields, memory);
    }

    /** A client that writes durations as objects may read no other form. */
    private FieldSetter.Field durationField(Correction correction) {
        long seconds = Math.round(correction.value());
        return isVrooms
                ? new FieldSetter.Field("service", true, wasObject -> Long.toString(seconds), correction)
                : new FieldSetter.Field(
                        "duration",
                        false,
                        wasObject -> wasObject ? "{\"seconds\":" + seconds + "}" : "\"" + seconds + "s\"",
                        correction);
    }

    /** With four decimals, VROOM's own rounding of the inverse gives the multiple back. */
    private FieldSetter.Field paceField(Correction correction) {
        double value = isVrooms ? 1 / correction.value() : correction.value();
        String number = BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        return new FieldSetter.Field(
                isVrooms ? "speed_factor" : "travel_duration_multiple", isVrooms, wasObject -> number, correction);
    }

    /** Times that an injected solution fixes would no longer fit other durations. */
    private static Map<String, AskedVisit> visitsOf(Request request) {
        Set<VisitKey> fixed = request.frozen().routes().values().stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.time() != null)
                .map(Frozen.Visit::key)
                .collect(Collectors.toSet());
        Map<String, AskedVisit> visits = new LinkedHashMap<>();
        for (int index = 0; index < request.shipments().size(); index++) {
            Shipment shipment = request.shipments().get(index);
            for (boolean isPickup : List.of(true, false)) {
                List<VisitRequest> stops = shipment.ignore() || fixed.contains(new VisitKey(index, isPickup))
                        ? List.of()
                        : shipment.alternatives(isPickup);
                for (int alternative = 0; alternative < stops.size(); alternative++) {
                    if (!stops.get(alternative).isFetch()) {
                        visits.put(
                                "/model/shipments/" + index + (isPickup ? "/pickups/" : "/deliveries/") + alternative,
                                AskedVisit.of(stops.get(alternative), isPickup));
                    }
                }
            }
        }
        return visits;
    }

    private static Map<String, AskedVehicle> vehiclesOf(Request request) {
        Map<String, AskedVehicle> vehicles = new LinkedHashMap<>();
        for (int index = 0; index < request.vehicles().size(); index++) {
            Frozen.Route frozen = request.frozen().routeOf(index);
            if (!request.vehicles().get(index).ignore()
                    && frozen.end() == null
                    && frozen.visits().stream().allMatch(visit -> visit.time() == null)) {
                vehicles.put(
                        "/model/vehicles/" + index,
                        AskedVehicle.of(request.vehicles().get(index)));
            }
        }
        return vehicles;
    }
}
