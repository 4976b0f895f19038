package dev.routebook.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.application.Plans;
import dev.routebook.application.Routes;
import dev.routebook.application.progress.Following;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.revision.Dispatching;
import dev.routebook.application.revision.EditedPlan;
import dev.routebook.application.revision.PlanEdit;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the pages draw, in one call each. It is no part of the API, and changes with the pages. */
@Path("/ui")
@Produces(MediaType.APPLICATION_JSON)
public class DrawingsResource {
    private final ObjectMapper json = DrawingJson.mapper();
    private final Plans plans;
    private final Routes routes;
    private final Dispatching dispatching;
    private final MapSettings map;
    private final Following following;

    DrawingsResource(Plans plans, Routes routes, Dispatching dispatching, MapSettings map, Following following) {
        this.dispatching = dispatching;
        this.plans = plans;
        this.routes = routes;
        this.map = map;
        this.following = following;
    }

    @GET
    @Path("plans/{id}")
    public StreamingOutput plan(
            String id,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("editing") @DefaultValue("false") boolean editing) {
        PlanContents plan = plans.responseWithRequest(id("plan", id), revision);
        if (editing && plan.request() != null) {
            return preview(id, plan.summary().revision(), new Operations(List.of()));
        }
        Request request = plan.readRequest();
        Stream<Drawing.Vehicle> drawn = IntStream.range(0, plan.routes().size())
                .mapToObj(i -> Drawing.Vehicle.of(
                        plan.routeIds().get(i), plan.routes().get(i).read(), request, 0));
        return drawing(drawn, plan.frame().read(), null);
    }

    @GET
    @Path("plans/{id}/day")
    public StreamingOutput day(String id) {
        UUID planId = id("plan", id);
        DayDrawing day = following
                .planUnderWay(planId)
                .map(plan -> new DayDrawing(
                        plan.revision(),
                        plan.routes().stream().map(route -> DayDrawing.Live.of(route, plan.request()))))
                .orElseGet(() -> new DayDrawing(plans.summary(planId).revision(), Stream.empty()));
        return out -> json.writeValue(out, day);
    }

    /** The plan as these operations would leave it. */
    @POST
    @Path("plans/{id}/revisions/{revision}/preview")
    public StreamingOutput preview(String id, int revision, Operations operations) {
        EditedPlan edited =
                dispatching.preview(new PlanEdit(id("plan", id), plan -> plan.revision() == revision, ""), operations);
        Stream<Drawing.Vehicle> drawn = IntStream.range(
                        0, edited.contents().routes().size())
                .mapToObj(i -> Drawing.Vehicle.of(
                        edited.plan().routes().get(i).id(),
                        edited.contents().routes().get(i),
                        edited.request(),
                        edited.day()
                                .servedBy(edited.contents().routes().get(i).vehicleIndex())
                                .size()));
        return drawing(drawn, edited.contents(), edited.request());
    }

    @GET
    @Path("routes/{id}/revisions/{revision}")
    public StreamingOutput route(String id, int revision) {
        StoredRoute stored = routes.get(id("route", id), revision);
        Drawing.Vehicle drawn = Drawing.Vehicle.of(stored.id(), stored.route().read(), routes.requestOf(stored), 0);
        return out -> json.writeValue(out, new Drawing(map.tiles(), Stream.of(drawn), null, null));
    }

    private StreamingOutput drawing(Stream<Drawing.Vehicle> drawn, Plan frame, @Nullable Request editable) {
        List<Drawing.Skipped> skipped =
                frame.skippedShipments().stream().map(Drawing.Skipped::of).toList();
        Drawing drawing =
                new Drawing(map.tiles(), drawn, skipped, editable == null ? null : Drawing.Choices.of(editable));
        return out -> json.writeValue(out, drawing);
    }

    private static UUID id(String thing, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.notFound("There is no such " + thing + ". Check the address.");
        }
    }
}
