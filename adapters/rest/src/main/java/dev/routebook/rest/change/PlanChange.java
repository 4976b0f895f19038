package dev.routebook.rest.change;

import dev.routebook.application.revision.PlanEdit;
import dev.routebook.rest.parameter.IdOf;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record PlanChange(
        @PathParam("id") @IdOf("plan") UUID id,

        @HeaderParam("If-Match") @Parameter(description = "The ETag of the plan that the change is based on.") @Nullable
        String ifMatch,

        @Context SecurityIdentity caller) {
    /** For a change that makes a revision, which a new name or status is no reason to stop. */
    public PlanEdit ofRevision() {
        return new PlanEdit(
                id, plan -> ifMatch == null || EntityTags.anyNames(ifMatch, plan.revision()), Actors.nameOf(caller));
    }

    /** For a change that could undo someone's patch. */
    public PlanEdit ofWhole() {
        return new PlanEdit(id, plan -> ifMatch == null || EntityTags.anyAllows(ifMatch, plan), Actors.nameOf(caller));
    }
}
