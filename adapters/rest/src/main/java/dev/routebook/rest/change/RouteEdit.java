package dev.routebook.rest.change;

import dev.routebook.application.Edit;
import dev.routebook.rest.parameter.IdOf;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record RouteEdit(
        @PathParam("id") @IdOf("route") UUID id,

        @HeaderParam("If-Match")
        @Parameter(description = "The ETag of the revision that the change is based on.")
        @Nullable
        String ifMatch,

        @Context SecurityIdentity caller) {
    public Edit toEdit() {
        return new Edit(
                id, revision -> ifMatch == null || EntityTags.anyNames(ifMatch, revision), Actors.nameOf(caller));
    }
}
