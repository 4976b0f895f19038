package dev.routebook.formats.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 7946: a line for each used route, and a point for each visit. What has no position has no geometry. */
final class GeoJsonExport {
    private static final JsonFactory GENERATORS = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final int MOST_PLAIN_NUMBERS = 32;

    private final JsonGenerator json;
    private final @Nullable Request request;

    private GeoJsonExport(JsonGenerator json, @Nullable Request request) {
        this.json = json;
        this.request = request;
    }

    static void write(Exportable subject, OutputStream out) throws IOException {
        try (JsonGenerator json = GENERATORS.createGenerator(out)) {
            GeoJsonExport export = new GeoJsonExport(json, subject.request());
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            // GDAL names its layers and files by this, even if it is empty.
            if (!subject.name().isBlank()) {
                json.writeStringField("name", subject.name());
            }
            json.writeArrayFieldStart("features");
            for (Route route : subject.plan().routes()) {
                if (route.isUsed()) {
                    export.route(route, new RouteMap(route, subject.request()).line());
                }
                for (Stop stop : Stop.allOf(route, subject.request())) {
                    export.stop(stop, subject.day().stages().get(stop.visit().shipmentIndex()));
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void route(Route route, List<LatLng> line) throws IOException {
        startFeature("route", route, route.start(), route.end());
        json.writeNumberField("visitCount", route.visits().size());
        json.writeNumberField("travelDistanceMeters", Metrics.of(route).travelDistanceMeters());
        if (route.hasEstimates()) {
            json.writeNumberField(
                    "estimatedLegCount",
                    route.transitions().stream()
                            .filter(leg -> leg.estimate() != null)
                            .count());
            estimate("endTravelEstimate", route.transitions().get(route.visits().size()));
        }
        json.writeEndObject();
        List<List<LatLng>> parts = Antimeridian.cut(line);
        if (line.size() < 2) {
            json.writeNullField("geometry");
        } else if (parts.size() == 1) {
            startGeometry("LineString");
            line(parts.get(0));
            json.writeEndObject();
        } else {
            startGeometry("MultiLineString");
            json.writeStartArray();
            for (List<LatLng> part : parts) {
                line(part);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void stop(Stop stop, @Nullable Stage stage) throws IOException {
        startFeature(stop.kind(), stop.route(), stop.start(), stop.end());
        json.writeNumberField("sequence", stop.sequence());
        json.writeNumberField("shipmentIndex", stop.visit().shipmentIndex());
        json.writeStringField("shipmentLabel", stop.shipmentLabel());
        json.writeStringField("visitLabel", stop.visitLabel());
        loads("loadDemands", stop.visit().loadDemands());
        loads("vehicleLoads", stop.loadsAfter());
        plainNumbers("demand_", stop.visit().loadDemands());
        plainNumbers("load_", stop.loadsAfter());
        estimate("travelEstimate", stop.arriving());
        if (stage != null) {
            json.writeStringField("stage", stage.name());
        }
        json.writeEndObject();
        if (stop.position() == null) {
            json.writeNullField("geometry");
        } else {
            startGeometry("Point");
            position(stop.position());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** Leaves the feature's properties open. */
    private void startFeature(String kind, Route route, Instant start, Instant end) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
        json.writeNumberField("vehicleIndex", route.vehicleIndex());
        json.writeStringField("vehicleLabel", LabelRule.vehicle(route, request));
        json.writeStringField("startTime", start.toString());
        json.writeStringField("endTime", end.toString());
    }

    private void startGeometry(String type) throws IOException {
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void line(List<LatLng> line) throws IOException {
        json.writeStartArray();
        for (LatLng point : line) {
            position(point);
        }
        json.writeEndArray();
    }

    private void position(LatLng point) throws IOException {
        json.writeArray(new double[] {point.longitude(), point.latitude()}, 0, 2);
    }

    private void estimate(String name, Transition leg) throws IOException {
        if (leg.estimate() != null) {
            json.writeStringField(name, leg.estimate().name());
        }
    }

    private void loads(String name, Loads loads) throws IOException {
        json.writeObjectFieldStart(name);
        for (int i = 0; i < loads.size(); i++) {
            json.writeStringField(loads.typeAt(i), Long.toString(loads.amountAt(i)));
        }
        json.writeEndObject();
    }

    /** A GIS can't filter or add up what lies inside an object. */
    private void plainNumbers(String prefix, Loads loads) throws IOException {
        for (int i = 0; i < Math.min(loads.size(), MOST_PLAIN_NUMBERS); i++) {
            json.writeNumberField(prefix + loads.typeAt(i), loads.amountAt(i));
        }
    }
}
