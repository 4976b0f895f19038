package dev.routebook.rest.problem;

import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.input.Place;
import dev.routebook.rest.answer.FindingJson;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of an error. It never holds a stack trace or SQL. */
@RegisterForReflection(registerFullHierarchy = true)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String field,
        FindingJson.@Nullable Counts findingCounts,
        @Nullable List<FindingJson> findings) {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final String NO_TYPE = "about:blank";

    public static Problem of(int status, String detail) {
        return new Problem(NO_TYPE, title(status), status, detail, null, null, null, null, null);
    }

    static Problem unreadable(String detail, Place place) {
        return new Problem(NO_TYPE, title(400), 400, detail, place.line(), place.column(), place.field(), null, null);
    }

    static Problem contradictory(String detail, Findings findings) {
        return new Problem(
                NO_TYPE,
                title(422),
                422,
                detail,
                null,
                null,
                null,
                FindingJson.Counts.of(findings),
                FindingJson.of(findings));
    }

    public Response.ResponseBuilder response() {
        return Response.status(status).type(MEDIA_TYPE).entity(this);
    }

    private static String title(int status) {
        return HttpResponseStatus.valueOf(status).reasonPhrase();
    }
}
