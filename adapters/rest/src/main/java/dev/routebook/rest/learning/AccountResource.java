package dev.routebook.rest.learning;

import dev.routebook.application.call.Caller;
import dev.routebook.application.learning.ReadAccount;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.AsOf;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Learning")
@RequestScoped
public class AccountResource {
    private final Caller caller;
    private final ReadAccount readAccount;

    AccountResource(Caller caller, ReadAccount readAccount) {
        this.caller = caller;
        this.readAccount = readAccount;
    }

    @GET
    @Path("{id}/account")
    @Operation(operationId = "getPlanAccount", summary = "Read why a plan's day cost more or less than planned")
    @PermissionsAllowed("read")
    @MayRefuse({ProblemType.NO_REQUEST, ProblemType.UNSCHEDULABLE})
    public AccountJson account(
            @PathParam("id") @IdOf("plan") UUID id,
            @BeanParam AsOf time,
            @QueryParam("vehicleIndex") @Parameter(description = "Also gives this vehicle's stops.") @Nullable
                    Integer vehicleIndex) {
        return AccountJson.of(readAccount.of(caller, id, time.at(), vehicleIndex));
    }
}
