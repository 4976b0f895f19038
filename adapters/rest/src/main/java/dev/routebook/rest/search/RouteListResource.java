package dev.routebook.rest.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.search.FindRoutes;
import dev.routebook.rest.parameter.Paging;
import dev.routebook.rest.route.RouteSummaryJson;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Search")
@RequestScoped
public class RouteListResource {
    private final Caller caller;
    private final FindRoutes findRoutes;

    RouteListResource(Caller caller, FindRoutes findRoutes) {
        this.caller = caller;
        this.findRoutes = findRoutes;
    }

    @GET
    @Operation(operationId = "listRoutes", summary = "Find the routes whose newest revision meets every filter")
    @PermissionsAllowed("read")
    public RouteSummaryJson.Listed list(
            @BeanParam RouteSearch query,
            @BeanParam RouteSorting sorting,
            @Valid @BeanParam Paging page,
            @BeanParam RouteAnalysis analysis) {
        return RouteSummaryJson.Listed.of(
                findRoutes.find(caller, analysis.narrowing(query), sorting.order(), page.toRequest()));
    }
}
