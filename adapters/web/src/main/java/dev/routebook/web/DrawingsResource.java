package dev.routebook.web;

import dev.routebook.application.call.Caller;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.plan.ReadJournal;
import dev.routebook.application.plan.ReadPlan;
import dev.routebook.application.route.ReadRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Tolerance;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the pages draw of a stored plan or route. It is no part of the API, and changes with the pages. */
@Path("/ui")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DrawingsResource {
    private final Caller caller;
    private final ReadPlan readPlan;
    private final ReadRoute readRoute;
    private final ReadJournal readJournal;
    private final MapSettings map;

    DrawingsResource(Caller caller, ReadPlan readPlan, ReadRoute readRoute, ReadJournal readJournal, MapSettings map) {
        this.caller = caller;
        this.readPlan = readPlan;
        this.readRoute = readRoute;
        this.readJournal = readJournal;
        this.map = map;
    }

    @GET
    @Path("plans/{id}")
    @PermissionsAllowed("read")
    public StreamingOutput plan(String id, @QueryParam("revision") @Nullable Integer revision) {
        PlanContents plan = readPlan.contents(caller, Addresses.id("plan", id), revision, true);
        Request request = plan.readRequest();
        Plan frame = plan.frame().read();
        Costing costing = new Costing(request);
        Stream<Drawing.Vehicle> drawn = IntStream.range(0, plan.routes().size()).mapToObj(i -> {
            Route route = plan.routes().get(i).read();
            return Drawing.Vehicle.of(plan.routeIds().get(i), route, costing.of(route), request);
        });
        return DrawingJson.of(new Drawing(
                plan.summary().source(),
                map.tiles(),
                drawn,
                Drawing.Skipped.allOf(frame, request),
                request == null ? null : Drawing.Choices.of(request, frame.skippedShipments())));
    }

    @GET
    @Path("plans/{id}/journal")
    @PermissionsAllowed("read")
    public StreamingOutput journal(
            String id,
            @QueryParam("after") @DefaultValue("1") int after,
            @QueryParam("until") @DefaultValue("1") int until) {
        return DrawingJson.of(Journal.of(readJournal.between(caller, Addresses.id("plan", id), after, until)));
    }

    @GET
    @Path("plans/{id}/orders/{shipmentIndex}/journal")
    @PermissionsAllowed("read")
    public StreamingOutput journalOfOrder(String id, int shipmentIndex) {
        return DrawingJson.of(Journal.of(readJournal.ofOrder(caller, Addresses.id("plan", id), shipmentIndex)));
    }

    @GET
    @Path("routes/{id}/revisions/{revision}")
    @PermissionsAllowed("read")
    public StreamingOutput route(String id, int revision) {
        ReadRoute.WithRequest found = readRoute.withRequest(caller, Addresses.id("route", id), revision);
        StoredRoute stored = found.stored();
        Route route = found.route();
        Request request = found.request();
        Drawing.Vehicle drawn = Drawing.Vehicle.of(
                stored.id(), route, itemised(stored.cost(), new Costing(request).of(route)), request);
        UUID planId = stored.planId();
        Source source = planId == null
                ? Source.GOOGLE
                : readPlan.summary(caller, planId).source();
        return DrawingJson.of(new Drawing(source, map.tiles(), Stream.of(drawn), null, null));
    }

    /** Today's request may give an earlier revision another cost than it had, and then doesn't explain it. */
    private static @Nullable Cost itemised(@Nullable Double total, @Nullable Cost today) {
        if (total == null) {
            return null;
        }
        return today != null && Tolerance.sameCost(today.total(), total) ? today : new Cost(Costs.NONE, total);
    }
}
