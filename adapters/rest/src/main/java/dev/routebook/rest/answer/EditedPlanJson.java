package dev.routebook.rest.answer;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.revision.EditedPlan;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
        name = "EditedPlan",
        description = "A plan after an edit. A dry run keeps the revisions' numbers, and a new route's is 0.")
public record EditedPlanJson(
        @JsonUnwrapped PlanJson plan,
        DiffJson diff,
        List<StoredRouteJson> changedRoutes,

        @Schema(description = "The violations that the edit added or worsened.")
        List<FindingJson> newViolations) {
    public static EditedPlanJson of(EditedPlan edited) {
        return new EditedPlanJson(
                PlanJson.of(edited.plan()),
                DiffJson.of(edited.diff()),
                edited.changedRoutes().stream().map(StoredRouteJson::of).toList(),
                edited.newViolations().stream().map(FindingJson::of).toList());
    }
}
