package dev.routebook.rest.dispatch;

import dev.routebook.formats.json.ReplanRequest;
import dev.routebook.rest.answer.RawJson;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Replan", description = "A request for what remains of a day. Its response must keep its label.")
public record ReplanJson(
        @Schema(ref = "SolversRequest") RawJson request,

        @Schema(description = "Whatever lost its meaning on the way.")
        List<String> warnings) {

    public static ReplanJson of(ReplanRequest replan) {
        return new ReplanJson(new RawJson(replan.json().bytes()), replan.warnings());
    }
}
