package dev.routebook.rest;

import dev.routebook.application.progress.Reporter;
import dev.routebook.application.progress.Reporting;
import dev.routebook.rest.access.LinkHolder;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.day.DriverJson;
import dev.routebook.rest.problem.ProblemType;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/driver")
@Produces(MediaType.APPLICATION_JSON)
@Tag(
        name = "Drivers",
        description = "A link's token, sent as the bearer token, opens the calls under /v1/driver and no others.")
public class DriverResource {

    private final Reporting reporting;
    private final LinkHolder holder;
    private final Bodies bodies;

    DriverResource(Reporting reporting, LinkHolder holder, Bodies bodies) {
        this.reporting = reporting;
        this.holder = holder;
        this.bodies = bodies;
    }

    @GET
    @Path("route")
    @Operation(operationId = "getDriversRoute", summary = "Read the link's route: its stops, and no costs")
    public DriverJson route() {
        return DriverJson.of(reporting.outcome(holder.require().routeId()));
    }

    @POST
    @Path("reports")
    @Operation(operationId = "sendDriversReports", summary = "Report on the link's route")
    @MayRefuse({
        ProblemType.IMPOSSIBLE_REPORT,
        ProblemType.NOT_ON_ROUTE,
        ProblemType.NOT_ACTIVE,
        ProblemType.TOO_MANY_REPORTS,
        ProblemType.UNSCHEDULABLE
    })
    public DriverJson report(@RequestBody(ref = "DriverReports") InputStream body) {
        Reporter driver = holder.require();
        return DriverJson.of(reporting.report(driver, bodies.driverReports(body)));
    }

    @DELETE
    @Path("reports/{reportId}")
    @Operation(operationId = "retractDriversReport", summary = "Take a report of the link's route back")
    @MayRefuse(ProblemType.UNSCHEDULABLE)
    public DriverJson retract(@PathParam("reportId") String reportId) {
        return DriverJson.of(reporting.retract(holder.require().routeId(), reportId));
    }
}
