package dev.routebook.rest.plan;

import dev.routebook.application.model.Status;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.TypedWords;
import dev.routebook.rest.parameter.InFleets;
import dev.routebook.rest.parameter.TimeRange;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record PlanSearch(
        @QueryParam("tag") @Parameter(description = "Has all of these tags.")
        List<String> tags,

        @QueryParam("name") @Parameter(description = "Exactly this name.") @Nullable
        String name,

        @BeanParam TimeRange range,

        @QueryParam("status") @Parameter(description = "Has any of these. By default every plan is listed.")
        List<Status> statuses,

        @QueryParam("q")
        @Parameter(description = "Each word starts a word of the name, whatever its case and accents.")
        @Nullable
        String q,

        @BeanParam InFleets fleets,

        @QueryParam("externalId") @Parameter(description = "Exactly this name of your own.") @Nullable
        String externalId) {
    public PlanFilter toFilter() {
        return new PlanFilter(
                tags,
                name,
                range.toPeriod(),
                Set.copyOf(statuses),
                q == null || q.isBlank() ? Set.of() : TypedWords.of(q),
                fleets.toSet(),
                externalId);
    }
}
