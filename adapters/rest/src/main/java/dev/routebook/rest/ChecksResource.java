package dev.routebook.rest;

import dev.routebook.application.Checks;
import dev.routebook.application.Submission;
import dev.routebook.application.travel.Schedules;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.ValidationJson;
import dev.routebook.rest.change.FromOrder;
import dev.routebook.rest.change.TimeOrigin;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.problem.Problem;
import dev.routebook.rest.problem.ProblemType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Checks", description = "Answers that store nothing.")
public class ChecksResource {
    private static final String FINDINGS = "Routebook-Findings";

    private final Checks checks;
    private final Schedules schedules;
    private final Bodies bodies;

    ChecksResource(Checks checks, Schedules schedules, Bodies bodies) {
        this.schedules = schedules;
        this.checks = checks;
        this.bodies = bodies;
    }

    @POST
    @Path("validate")
    @Operation(
            operationId = "validate",
            summary = "Check a plan, with or without its request, or a route, and store nothing")
    @MayRefuse({
        ProblemType.CONTRADICTION,
        ProblemType.NO_REQUEST,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    public ValidationJson validate(
            @BeanParam FromOrder fromOrder,
            @BeanParam TimeOrigin origin,
            @RequestBody(ref = "PlanOrRoute") InputStream body) {
        Upload upload = bodies.either(body, origin.time());
        return ValidationJson.of(
                upload instanceof Upload.OfRoute route && !fromOrder.schedule()
                        ? checks.validate(route.route(), route.findings())
                        : checks.validate(submission(upload, fromOrder)));
    }

    @POST
    @Path("recompute")
    @Operation(operationId = "recompute", summary = "Recompute a plan or a route, and store nothing")
    @APIResponse(responseCode = "200", ref = "ResponseOrRoute")
    // One mention brings the schema of every problem into the document.
    @APIResponse(responseCode = "422", content = @Content(schema = @Schema(implementation = Problem.class)))
    @MayRefuse({
        ProblemType.CONTRADICTION,
        ProblemType.NO_REQUEST,
        ProblemType.UNKNOWN_POSITION,
        ProblemType.UNSCHEDULABLE
    })
    public Response recompute(
            @BeanParam FromOrder fromOrder,
            @BeanParam TimeOrigin origin,
            @RequestBody(ref = "PlanOrRoute") InputStream body) {
        Upload upload = bodies.either(body, origin.time());
        if (upload instanceof Upload.OfRoute sent && !fromOrder.schedule()) {
            CheckedRoute route = checks.recompute(sent.route(), sent.findings());
            return bare(out -> JsonWriter.WHOLE.write(route.route(), out), route.findings());
        }
        CheckedPlan plan = checks.recompute(submission(upload, fromOrder));
        return bare(out -> JsonWriter.WHOLE.write(plan.plan(), out), plan.findings());
    }

    private Submission submission(Upload upload, FromOrder fromOrder) {
        if (!(upload instanceof Upload.OfPlan plan)) {
            throw Schedules.withoutRequest();
        }
        return fromOrder.schedule() ? schedules.of(Submissions.of(plan)) : Submissions.of(plan);
    }

    /** The body is Google's message alone, so the findings' codes go into a header. */
    private static Response bare(StreamingOutput json, Findings findings) {
        String codes = findings.codes().stream().sorted().map(Code::name).collect(Collectors.joining(", "));
        return Response.ok(json, MediaType.APPLICATION_JSON)
                .header(FINDINGS, codes.isEmpty() ? null : codes)
                .build();
    }
}
