package dev.routebook.rest;

import dev.routebook.application.Checks;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.ValidationJson;
import dev.routebook.rest.call.Call;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.stream.Collectors;

@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
public class ChecksResource {
    private final Checks checks;
    private final Call call;
    private final Bodies bodies;

    ChecksResource(Checks checks, Call call, Bodies bodies) {
        this.checks = checks;
        this.call = call;
        this.bodies = bodies;
    }

    @POST
    @Path("validate")
    public ValidationJson validate(InputStream body) {
        call.takingNoParameters();
        Upload upload = bodies.either(body);
        return ValidationJson.of(
                upload instanceof Upload.OfRoute route
                        ? checks.validate(route.route(), route.findings())
                        : checks.validate(Submissions.of((Upload.OfPlan) upload)));
    }

    @POST
    @Path("recompute")
    public Response recompute(InputStream body) {
        call.takingNoParameters();
        Upload upload = bodies.either(body);
        if (upload instanceof Upload.OfRoute sent) {
            CheckedRoute route = checks.recompute(sent.route(), sent.findings());
            return bare(out -> JsonWriter.WHOLE.write(route.route(), out), route.findings());
        }
        CheckedPlan plan = checks.recompute(Submissions.of((Upload.OfPlan) upload));
        return bare(out -> JsonWriter.WHOLE.write(plan.plan(), out), plan.findings());
    }

    /** The body is Google's message alone, so the findings' codes go into a header. */
    private static Response bare(StreamingOutput json, Findings findings) {
        String codes = findings.codes().stream().sorted().map(Code::name).collect(Collectors.joining(", "));
        return Response.ok(json, MediaType.APPLICATION_JSON)
                .header("Routebook-Findings", codes.isEmpty() ? null : codes)
                .build();
    }
}
