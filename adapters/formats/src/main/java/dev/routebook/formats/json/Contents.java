package dev.routebook.formats.json;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.request.RequestReader;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file holds: a plan or a lone route, a request, or a plan with its request.
 *
 * @param taskIds by shipment index, if it came from VROOM
 */
public record Contents(
        @Nullable Plan plan,
        @Nullable Route route,
        @Nullable SentRequest request,
        @Nullable VroomOriginal vroom,
        List<String> taskIds) {
    public Contents(
            @Nullable Plan plan, @Nullable Route route, @Nullable SentRequest request, @Nullable VroomOriginal vroom) {
        this(plan, route, request, vroom, List.of());
    }

    /** A request's model, and its whole JSON as it came. */
    public record SentRequest(Request model, Opaque json) {
        static SentRequest read(Cursor in) {
            int start = in.offset();
            Request model = RequestReader.REQUEST.apply(in);
            return new SentRequest(model, in.since(start));
        }
    }

    public boolean hasAnswer() {
        return plan != null || route != null;
    }
}
