package dev.routebook.rest.learning;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.learning.CorrectRequest;
import dev.routebook.application.learning.FindSlowPlaces;
import dev.routebook.application.model.search.Period;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.correction.CorrectableRequest;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.parameter.InFleets;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Learning", description = "Why a day cost what it did, and what the days teach.")
@RequestScoped
public class LearningResource {
    private final Caller caller;
    private final CorrectRequest correctRequest;
    private final FindSlowPlaces findSlowPlaces;
    private final Bodies bodies;
    private final Memory memory;

    LearningResource(
            Caller caller, CorrectRequest correctRequest, FindSlowPlaces findSlowPlaces, Bodies bodies, Memory memory) {
        this.caller = caller;
        this.correctRequest = correctRequest;
        this.findSlowPlaces = findSlowPlaces;
        this.bodies = bodies;
        this.memory = memory;
    }

    @POST
    @Path("corrections")
    @Operation(
            operationId = "correctRequest",
            summary = "Correct a request's durations by what was reported, and store nothing of it")
    @PermissionsAllowed("read")
    public CorrectionsJson correct(
            @BeanParam DaysOf days,
            @QueryParam("fleet")
                    @Parameter(
                            description =
                                    "Whose days to learn from. By default the fleet default, or the caller's only one.")
                    @Nullable
                    String fleet,
            @RequestBody(ref = "Request") InputStream body) {
        Period period = days.toPeriod();
        Fleet named = fleet == null ? null : new Fleet(fleet);
        CorrectableRequest request = CorrectableRequest.in(bodies.holdings(body), memory);
        CorrectRequest.Corrected found = correctRequest.of(caller, named, period, request.visits(), request.vehicles());
        return CorrectionsJson.of(request.with(found.corrections(), memory), found);
    }

    @GET
    @Path("slow-places")
    @Operation(
            operationId = "listSlowPlaces",
            summary = "List the places that take longest against their plan, by default in the latest 90 days")
    @PermissionsAllowed("read")
    public SlowPlacesJson slowPlaces(
            @BeanParam DaysOf days,
            @BeanParam InFleets fleets,
            @QueryParam("limit")
                    @Parameter(description = "The most places to list.")
                    @DefaultValue("50")
                    @Min(1)
                    @Max(1000)
                    int limit) {
        return SlowPlacesJson.of(findSlowPlaces.find(caller, fleets.toSet(), days.toPeriod(), limit));
    }
}
