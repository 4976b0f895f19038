package dev.routebook.rest.parameter;

import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Submission;
import dev.routebook.domain.route.Route;
import dev.routebook.rest.body.Fingerprint;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record OwnName(
        @QueryParam("externalId")
        @Parameter(
                description =
                        "Your own name for it, unique in its fleet. The same content under it again gives 200 with what is stored.")
        @Schema(minLength = 1, maxLength = ExternalId.MAX_LENGTH)
        @Nullable
        String name) {

    public @Nullable ExternalId of(Submission sent) {
        return name == null
                ? null
                : new ExternalId(
                        name,
                        Fingerprint.of("-", "content", "", List.of(), sent).digest());
    }

    public @Nullable ExternalId of(Route sent) {
        return name == null
                ? null
                : new ExternalId(
                        name, Fingerprint.of("-", "content", List.of(), sent).digest());
    }
}
