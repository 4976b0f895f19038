package dev.routebook.rest.plan;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.Status;
import dev.routebook.application.model.Submission;
import dev.routebook.application.plan.StatusChange;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.rest.answer.EntityTags;
import dev.routebook.rest.body.Fingerprint;
import dev.routebook.rest.parameter.FromOrder;
import dev.routebook.rest.parameter.Home;
import dev.routebook.rest.parameter.NewEntry;
import dev.routebook.rest.parameter.OwnName;
import dev.routebook.rest.parameter.StatedOrigin;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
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

        @QueryParam("supersedes")
        @Parameter(description = "An active plan that this one replaces, and whose tags it gets if no tag is given.")
        @Nullable
        UUID supersedes,

        @BeanParam FromOrder fromOrder,
        @BeanParam StatedOrigin origin,

        @HeaderParam("If-Match")
        @Parameter(description = "The ETag of the plan in supersedes. Without it, this one may undo no cancel or add.")
        @Nullable
        String ifMatch,

        @BeanParam Home home,
        @BeanParam OwnName ownName) {
    StorePlan.Options toOptions(Submission whole) {
        String named = requireNonNullElse(name, "");
        String kind = (fromOrder.schedule() ? "order" : "plan")
                + (status == Status.ACTIVE && supersedes == null ? "" : " " + status + " " + supersedes)
                + home.distinction();
        String key = entry.key();
        return new StorePlan.Options(
                named,
                entry.tags(),
                home.fleet(),
                home.timeZone(),
                new StatusChange(status, supersedes, supersedes == null ? null : EntityTags.revisionsSeen(ifMatch)),
                entry.repair().recompute(),
                fromOrder.schedule(),
                key == null ? null : sent -> Fingerprint.of(key, kind, named, entry.tags(), sent),
                ownName.of(whole));
    }
}
