package dev.routebook.rest;

import dev.routebook.application.Edit;
import dev.routebook.application.Edited;
import dev.routebook.application.RouteEditor;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.formats.upload.Upload;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.EditedJson;
import dev.routebook.rest.call.Call;
import dev.routebook.rest.call.EntityTags;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/routes")
@Produces(MediaType.APPLICATION_JSON)
public class RouteEditsResource {
    private static final int PRECONDITION_REQUIRED = 428;

    private final RouteEditor editor;
    private final Call call;
    private final Bodies bodies;

    RouteEditsResource(RouteEditor editor, Call call, Bodies bodies) {
        this.editor = editor;
        this.call = call;
        this.bodies = bodies;
    }

    @PUT
    @Path("{id}")
    public RestResponse<EditedJson> replace(String id, InputStream body) {
        boolean recompute = call.taking("recompute").isSet("recompute");
        Edit edit = call.edit(id);
        if (!call.isConditional()) {
            throw new WebApplicationException(
                    "Send the route's ETag as If-Match, so that this can't overwrite someone else's change.",
                    PRECONDITION_REQUIRED);
        }
        Upload.OfRoute upload = bodies.route(body);
        return answer(editor.replace(edit, upload.route(), upload.findings(), recompute), EditedJson::of);
    }

    @POST
    @Path("{id}/recompute")
    public RestResponse<EditedJson.Recomputed> recompute(String id) {
        call.takingNoParameters();
        return answer(editor.recompute(call.edit(id)), EditedJson.Recomputed::of);
    }

    @POST
    @Path("{id}/reschedule")
    public RestResponse<EditedJson.Rescheduled> reschedule(String id, InputStream body) {
        boolean dryRun = call.taking("dryRun").isSet("dryRun");
        Edited edited = editor.reschedule(call.edit(id), bodies.report(body), dryRun);
        return tagged(EditedJson.Rescheduled.of(edited), dryRun ? edited.before() : edited.after());
    }

    private static <T> RestResponse<T> answer(Edited edited, Function<Edited, T> json) {
        return tagged(json.apply(edited), edited.after());
    }

    private static <T> RestResponse<T> tagged(T json, StoredRoute stored) {
        return RestResponse.ResponseBuilder.ok(json)
                .header(HttpHeaders.ETAG, EntityTags.of(stored))
                .build();
    }
}
