package dev.routebook.rest;

import dev.routebook.application.progress.Following;
import dev.routebook.application.progress.Reporting;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.change.OnRoute;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.day.ProgressJson;
import dev.routebook.rest.day.ReportsJson;
import dev.routebook.rest.parameter.AsOf;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Progress", description = "What drivers report, and the forecast that follows from it.")
public class ProgressResource {

    private final Reporting reporting;
    private final Following following;
    private final Bodies bodies;

    ProgressResource(Reporting reporting, Following following, Bodies bodies) {
        this.reporting = reporting;
        this.following = following;
        this.bodies = bodies;
    }

    @POST
    @Path("{id}/reports")
    @Operation(
            operationId = "sendReports",
            summary = "Report what happened on a route: one report or an array, all or nothing")
    @MayRefuse({
        ProblemType.IMPOSSIBLE_REPORT,
        ProblemType.NOT_ON_ROUTE,
        ProblemType.NOT_ACTIVE,
        ProblemType.TOO_MANY_REPORTS,
        ProblemType.UNSCHEDULABLE
    })
    public ProgressJson report(@BeanParam OnRoute route, @RequestBody(ref = "DriverReports") InputStream body) {
        return ProgressJson.of(
                reporting.report(route.reporter(), bodies.driverReports(body)).progress());
    }

    @GET
    @Path("{id}/reports")
    @Operation(operationId = "listReports", summary = "List a route's reports as they came, retracted ones too")
    public ReportsJson reports(@PathParam("id") @IdOf("route") UUID id) {
        return ReportsJson.of(reporting.list(id));
    }

    @DELETE
    @Path("{id}/reports/{reportId}")
    @Operation(operationId = "retractReport", summary = "Take a report back")
    @MayRefuse(ProblemType.UNSCHEDULABLE)
    public void retract(@PathParam("id") @IdOf("route") UUID id, @PathParam("reportId") String reportId) {
        reporting.retract(id, reportId);
    }

    @GET
    @Path("{id}/progress")
    @Operation(operationId = "getRouteProgress", summary = "Read how a route stands, with its forecast")
    @MayRefuse(ProblemType.UNSCHEDULABLE)
    public ProgressJson route(@PathParam("id") @IdOf("route") UUID id, @BeanParam AsOf time) {
        return ProgressJson.of(following.route(id, time.at()));
    }
}
