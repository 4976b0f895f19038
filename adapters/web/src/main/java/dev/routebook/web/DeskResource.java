package dev.routebook.web;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.day.ReadProgress;
import dev.routebook.application.dispatch.InspectOrder;
import dev.routebook.application.dispatch.PreviewDay;
import dev.routebook.application.model.day.PlanProgress;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.SuggestionQuery;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;

/** What the dispatcher's desk asks while the day goes on. It is no part of the API, and changes with the pages. */
@Path("/ui")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DeskResource {
    private static final int MOST_ROUTES_OF_A_DAY = 50;

    public record Chosen(@QueryParam("route") List<String> routeIds) {}

    private final Caller caller;
    private final ReadProgress readProgress;
    private final PreviewDay previewDay;
    private final InspectOrder inspectOrder;

    DeskResource(Caller caller, ReadProgress readProgress, PreviewDay previewDay, InspectOrder inspectOrder) {
        this.caller = caller;
        this.readProgress = readProgress;
        this.previewDay = previewDay;
        this.inspectOrder = inspectOrder;
    }

    @GET
    @Path("plans/{id}/day")
    @PermissionsAllowed("read")
    public StreamingOutput day(String id) {
        PlanProgress<DayIndex.Entry> plan =
                readProgress.ofPlanUnderWay(caller, Addresses.id("plan", id), DayIndex.Entry::of);
        return DrawingJson.of(new DayIndex(plan.revision(), plan.routes()));
    }

    @GET
    @Path("plans/{id}/day/routes")
    @PermissionsAllowed("read")
    public StreamingOutput dayOfRoutes(String id, @BeanParam Chosen chosen) {
        List<String> routeIds = chosen.routeIds();
        if (routeIds.size() > MOST_ROUTES_OF_A_DAY) {
            throw Refusal.invalid("Ask for at most " + MOST_ROUTES_OF_A_DAY + " routes at once.");
        }

        PlanProgress<DayDrawing.Live> plan = readProgress.ofRoutesUnderWay(
                caller,
                Addresses.id("plan", id),
                routeIds.stream().map(route -> Addresses.id("route", route)).toList(),
                (route, slots) -> DayDrawing.Live.of(route, slots).withoutPaths());
        return DrawingJson.of(new DayDrawing(plan.revision(), plan.routes().stream()));
    }

    @POST
    @Path("plans/{id}/preview")
    @PermissionsAllowed("write")
    public StreamingOutput preview(String id, Operations operations) {
        return DrawingJson.of(Preview.of(previewDay.of(caller, Addresses.id("plan", id), operations)));
    }

    @POST
    @Path("plans/{id}/cures")
    @PermissionsAllowed("read")
    public StreamingOutput cures(String id, SuggestionQuery question) {
        return DrawingJson.of(CureList.of(inspectOrder.cures(caller, Addresses.id("plan", id), question)));
    }

    @POST
    @Path("plans/{id}/order")
    @PermissionsAllowed("read")
    public StreamingOutput order(String id, SuggestionQuery question) {
        return DrawingJson.of(OrderSheet.of(inspectOrder.asked(caller, Addresses.id("plan", id), question)));
    }
}
