package dev.routebook.rest.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.details.NameDrivers;
import dev.routebook.rest.parameter.IdOf;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Details")
@RequestScoped
public class RouteDriverResource {
    private final Caller caller;
    private final NameDrivers drivers;

    RouteDriverResource(Caller caller, NameDrivers drivers) {
        this.caller = caller;
        this.drivers = drivers;
    }

    @PUT
    @Path("{id}/driver")
    @Operation(operationId = "setDriver", summary = "Say who drives a route")
    @PermissionsAllowed("write")
    public NamedDriverJson set(@PathParam("id") @IdOf("route") UUID id, NamedDriverJson.Body body) {
        return NamedDriverJson.of(id, drivers.name(caller, id, body.toDriver()));
    }

    @GET
    @Path("{id}/driver")
    @Operation(operationId = "getDriver", summary = "Read who drives a route")
    @PermissionsAllowed("read")
    public NamedDriverJson get(@PathParam("id") @IdOf("route") UUID id) {
        return NamedDriverJson.of(id, drivers.ofRoute(caller, id));
    }
}
