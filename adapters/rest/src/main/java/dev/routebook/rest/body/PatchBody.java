package dev.routebook.rest.body;

import dev.routebook.application.revision.PlanPatch;
import dev.routebook.application.store.Status;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@RegisterForReflection
@Schema(name = "PlanPatch", description = "What is left out stays as it is.")
public record PatchBody(
        @Schema(maxLength = 256) @Nullable String name,

        @Schema(description = "All of its tags, which its routes get too.", maxItems = 32) @Nullable
        List<String> tags,

        @Schema(
                implementation = String.class,
                enumeration = {"ACTIVE", "DRAFT"})
        @Nullable
        Status status,

        @Schema(description = "An active plan that this one replaces.") @Nullable
        UUID supersedes)
        implements JsonBody {
    public PlanPatch toPatch() {
        return new PlanPatch(name, tags, status, supersedes);
    }
}
