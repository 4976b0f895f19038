package dev.routebook.rest.change;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Submission;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.Standing;
import dev.routebook.application.store.Status;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** How a new plan is to be stored. */
public record NewPlan(
        @QueryParam("name")
        @Parameter(description = "Defaults to the response's requestLabel.")
        @Schema(maxLength = 256)
        @Nullable
        String name,

        @BeanParam NewEntry entry,

        @QueryParam("status")
        @DefaultValue("ACTIVE")
        @Parameter(description = "Searches and statistics pass over a DRAFT.")
        @Schema(
                implementation = String.class,
                enumeration = {"ACTIVE", "DRAFT"})
        Status status,

        @QueryParam("supersedes") @Parameter(description = "An active plan that this one replaces.") @Nullable
        UUID supersedes,

        @BeanParam FromOrder fromOrder,
        @BeanParam TimeOrigin origin) {
    public Filing toFiling(Submission submission) throws IOException {
        Labels labels = new Labels(requireNonNullElse(name, ""), entry.tags());
        Standing standing = new Standing(status, supersedes);
        String key = entry.key();
        return new Filing(
                labels,
                Actors.nameOf(entry.caller()),
                key == null ? null : Fingerprint.of(key, submission, labels, standing, fromOrder.schedule()),
                standing);
    }
}
