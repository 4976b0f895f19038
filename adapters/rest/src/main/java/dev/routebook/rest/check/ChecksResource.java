package dev.routebook.rest.check;

import dev.routebook.application.change.ScheduleFromOrder;
import dev.routebook.application.check.RecomputeUpload;
import dev.routebook.application.check.ValidateUpload;
import dev.routebook.application.model.Submission;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.body.Submissions;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.FromOrder;
import dev.routebook.rest.parameter.LocalClock;
import dev.routebook.rest.parameter.StatedOrigin;
import dev.routebook.rest.problem.Problem;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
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

    private final ValidateUpload validate;
    private final RecomputeUpload recompute;
    private final Bodies bodies;

    ChecksResource(ValidateUpload validate, RecomputeUpload recompute, Bodies bodies) {
        this.validate = validate;
        this.recompute = recompute;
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
    @PermissionsAllowed("read")
    public ValidationJson validate(
            @BeanParam FromOrder fromOrder,
            @BeanParam StatedOrigin origin,
            @BeanParam LocalClock clock,
            @RequestBody(ref = "PlanOrRoute") InputStream body) {
        Upload upload = bodies.either(body, origin.in(clock.zone()));
        return ValidationJson.of(
                upload instanceof Upload.OfRoute route && !fromOrder.schedule()
                        ? validate.route(route.route(), route.findings()).findings()
                        : validate.plan(submission(upload), fromOrder.schedule())
                                .findings(),
                upload instanceof Upload.OfPlan plan && plan.needsTimeOrigin());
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
    @PermissionsAllowed("read")
    public Response recompute(
            @BeanParam FromOrder fromOrder,
            @BeanParam StatedOrigin origin,
            @BeanParam LocalClock clock,
            @RequestBody(ref = "PlanOrRoute") InputStream body) {
        Upload upload = bodies.either(body, origin.in(clock.zone()));
        if (upload instanceof Upload.OfRoute sent && !fromOrder.schedule()) {
            CheckedRoute route = recompute.route(sent.route(), sent.findings());
            return bare(out -> JsonWriter.MARKED.write(route.route(), out), route.findings());
        }
        CheckedPlan plan = recompute.plan(submission(upload), fromOrder.schedule());
        return bare(out -> JsonWriter.MARKED.write(plan.plan(), out), plan.findings());
    }

    private static Submission submission(Upload upload) {
        if (!(upload instanceof Upload.OfPlan plan)) {
            throw ScheduleFromOrder.withoutRequest();
        }
        return Submissions.of(plan);
    }

    /** The body is the plan or route alone, so the findings' codes go into a header. */
    private static Response bare(StreamingOutput json, Findings findings) {
        String codes = findings.codes().stream().sorted().map(Code::name).collect(Collectors.joining(", "));
        return Response.ok(json, MediaType.APPLICATION_JSON)
                .header(FINDINGS, codes.isEmpty() ? null : codes)
                .build();
    }
}
