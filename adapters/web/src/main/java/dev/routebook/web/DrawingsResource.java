package dev.routebook.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.routebook.application.Plans;
import dev.routebook.application.Routes;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** What the pages draw, in one call each. It is no part of the API, and changes with the pages. */
@Path("/ui")
@Produces(MediaType.APPLICATION_JSON)
public class DrawingsResource {
    private final JsonFactory factory = new JsonFactory();
    private final Plans plans;
    private final Routes routes;
    private final MapSettings map;

    DrawingsResource(Plans plans, Routes routes, MapSettings map) {
        this.plans = plans;
        this.routes = routes;
        this.map = map;
    }

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    @GET
    @Path("plans/{id}")
    public StreamingOutput plan(String id) {
        PlanContents plan = plans.responseWithRequest(id("plan", id));
        Request request = plan.readRequest();
        return drawing(json -> {
            json.writeArrayFieldStart("routes");
            for (int i = 0; i < plan.routes().size(); i++) {
                new RouteDrawing(plan.routes().get(i).read(), request, json)
                        .write(plan.routeIds().get(i));
            }
            json.writeEndArray();
            writeSkipped(plan.frame().read().skippedShipments(), json);
        });
    }

    @GET
    @Path("routes/{id}/revisions/{revision}")
    public StreamingOutput route(String id, int revision) {
        StoredRoute stored = routes.get(id("route", id), revision);
        Request request = routes.requestOf(stored);
        return drawing(json -> {
            json.writeArrayFieldStart("routes");
            new RouteDrawing(stored.route().read(), request, json).write(stored.id());
            json.writeEndArray();
        });
    }

    private StreamingOutput drawing(Fields fields) {
        return out -> {
            try (JsonGenerator json = factory.createGenerator(out)) {
                json.writeStartObject();
                if (map.tiles().isPresent()) {
                    json.writeObjectFieldStart("tiles");
                    json.writeStringField("url", map.tiles().get().url());
                    json.writeStringField("attribution", map.tiles().get().attribution());
                    json.writeEndObject();
                }
                fields.write(json);
                json.writeEndObject();
            }
        };
    }

    private static void writeSkipped(List<SkippedShipment> skipped, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("skipped");
        for (SkippedShipment shipment : skipped) {
            json.writeStartObject();
            json.writeNumberField("shipmentIndex", shipment.index());
            json.writeStringField("label", shipment.label());
            json.writeArrayFieldStart("reasons");
            for (SkippedShipment.Reason reason : shipment.reasons()) {
                json.writeStartObject();
                json.writeStringField("code", reason.code());
                json.writeStringField("loadType", reason.exampleExceededCapacityType());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static UUID id(String thing, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.notFound("There is no such " + thing + ". Check the address.");
        }
    }
}
