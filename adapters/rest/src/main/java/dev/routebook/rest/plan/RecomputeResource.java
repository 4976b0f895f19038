package dev.routebook.rest.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.plan.RecomputePlans;
import dev.routebook.rest.parameter.DryRun;
import dev.routebook.rest.parameter.Paging;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Plans")
@RequestScoped
public class RecomputeResource {
    private final Caller caller;
    private final RecomputePlans recomputePlans;

    RecomputeResource(Caller caller, RecomputePlans recomputePlans) {
        this.caller = caller;
        this.recomputePlans = recomputePlans;
    }

    @POST
    @Path("recomputations")
    @Operation(
            operationId = "recomputePlans",
            summary = "Recompute a page of the plans that match, each by itself, perhaps at new prices")
    @PermissionsAllowed("write")
    public RecomputedJson.Listed recompute(
            @BeanParam PlanSearch query,
            @Valid @BeanParam Paging page,
            @BeanParam DryRun dryRun,
            @RequestBody(required = false) PricesBody body) {
        return RecomputedJson.Listed.of(recomputePlans.recompute(
                caller, query.toFilter(), page.toRequest(), PricesBody.toPrices(body), dryRun.isGiven()));
    }
}
