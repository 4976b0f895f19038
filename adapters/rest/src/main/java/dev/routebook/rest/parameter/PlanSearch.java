package dev.routebook.rest.parameter;

import dev.routebook.application.Search;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.store.Status;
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
        String q) {
    public PlanFilter toFilter() {
        return new PlanFilter(
                tags,
                name,
                range.toPeriod(),
                Set.copyOf(statuses),
                q == null || q.isBlank() ? Set.of() : Search.wordsOf(q));
    }
}
