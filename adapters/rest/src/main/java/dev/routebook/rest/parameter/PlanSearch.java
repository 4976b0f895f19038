package dev.routebook.rest.parameter;

import dev.routebook.application.search.PlanFilter;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public record PlanSearch(
        @QueryParam("tag") @Parameter(description = "Has all of these tags.")
        List<String> tags,

        @QueryParam("name") @Parameter(description = "Exactly this name.") @Nullable
        String name,

        @BeanParam TimeRange range) {
    public PlanFilter toFilter() {
        return new PlanFilter(tags, name, range.toPeriod());
    }
}
