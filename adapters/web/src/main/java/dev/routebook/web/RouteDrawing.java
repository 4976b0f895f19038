package dev.routebook.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.place.RouteMap;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.schedule.Segment;
import dev.routebook.domain.schedule.Timeline;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a route as the type {@code Route} of {@code assets/lib/drawing.js}. */
final class RouteDrawing {
    private final Route route;
    private final @Nullable Request request;
    private final RouteMap map;
    private final JsonGenerator json;

    RouteDrawing(Route route, @Nullable Request request, JsonGenerator json) {
        this.route = route;
        this.request = request;
        this.map = new RouteMap(route, request);
        this.json = json;
    }

    void write(UUID id) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id.toString());
        json.writeNumberField("vehicleIndex", route.vehicleIndex());
        json.writeStringField(
                "label",
                request == null || !route.vehicleLabel().isEmpty()
                        ? route.vehicleLabel()
                        : request.vehicleOf(route).label());
        json.writeBooleanField("used", route.isUsed());
        if (route.isUsed()) {
            time("start", route.start());
            time("end", route.end());
            place("origin", map.start());
            place("destination", map.end());
            path("line", map.drawnRoute());
            segments();
            stops();
            legs();
            capacity();
            costs();
        }
        json.writeEndObject();
    }

    private void segments() throws IOException {
        json.writeArrayFieldStart("segments");
        for (Segment segment : Timeline.of(route)) {
            json.writeStartObject();
            json.writeStringField("kind", segment.kind().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("index", segment.index());
            time("start", segment.startTime());
            time("end", segment.endTime());
            if (segment.shortfall() != null) {
                json.writeNumberField("shortfall", segment.shortfall().toMillis());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void stops() throws IOException {
        json.writeArrayFieldStart("stops");
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            json.writeStartObject();
            json.writeNumberField("shipmentIndex", visit.shipmentIndex());
            json.writeStringField(
                    "label",
                    request == null || !visit.shipmentLabel().isEmpty()
                            ? visit.shipmentLabel()
                            : request.shipmentOf(visit).label());
            json.writeStringField("visitLabel", visit.visitLabel());
            json.writeBooleanField("pickup", visit.isPickup());
            time("start", route.visitStart(i));
            time("end", route.visitEnd(i));
            place("place", map.stop(i));
            windows(request == null ? List.of() : request.requestOf(visit).timeWindows());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void windows(List<TimeWindow> windows) throws IOException {
        json.writeArrayFieldStart("windows");
        for (TimeWindow window : windows) {
            json.writeStartObject();
            time("start", window.startTime());
            time("end", window.endTime());
            time("softStart", window.softStartTime());
            time("softEnd", window.softEndTime());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void legs() throws IOException {
        json.writeArrayFieldStart("legs");
        for (int i = 0; i < route.transitions().size(); i++) {
            Transition transition = route.transitions().get(i);
            json.writeStartObject();
            json.writeNumberField("meters", transition.travelDistanceMeters());
            json.writeNumberField("travel", transition.travel().toMillis());
            path("path", map.drawnLeg(i));
            // As strings: JavaScript's numbers can't hold every amount.
            Loads loads = transition.vehicleLoads();
            json.writeObjectFieldStart("loads");
            for (int type = 0; type < loads.size(); type++) {
                json.writeStringField(loads.typeAt(type), Long.toString(loads.amountAt(type)));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void capacity() throws IOException {
        json.writeObjectFieldStart("capacity");
        Map<String, LoadLimit> limits =
                request == null ? Map.of() : request.vehicleOf(route).loadLimits();
        for (Map.Entry<String, LoadLimit> limit : limits.entrySet()) {
            Long max = limit.getValue().maxLoad();
            if (max != null) {
                json.writeStringField(limit.getKey(), max.toString());
            }
        }
        json.writeEndObject();
    }

    private void costs() throws IOException {
        json.writeNumberField("totalCost", route.routeTotalCost());
        json.writeObjectFieldStart("costs");
        for (Map.Entry<String, Double> cost : route.routeCosts().byKey().entrySet()) {
            json.writeNumberField(cost.getKey(), cost.getValue());
        }
        json.writeEndObject();
    }

    private void time(String name, @Nullable Instant time) throws IOException {
        if (time != null) {
            json.writeNumberField(name, time.toEpochMilli());
        }
    }

    private void place(String name, Optional<LatLng> place) throws IOException {
        if (place.isPresent()) {
            json.writeFieldName(name);
            point(place.get());
        }
    }

    private void path(String name, List<LatLng> path) throws IOException {
        json.writeArrayFieldStart(name);
        for (LatLng point : path) {
            point(point);
        }
        json.writeEndArray();
    }

    private void point(LatLng point) throws IOException {
        json.writeArray(new double[] {point.latitude(), point.longitude()}, 0, 2);
    }
}
