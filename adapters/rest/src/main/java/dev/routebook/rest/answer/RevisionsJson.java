package dev.routebook.rest.answer;

import dev.routebook.application.search.Page;
import dev.routebook.application.store.Revision;
import dev.routebook.domain.route.Metrics;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "RevisionPage", description = "A page of revisions. The last has no nextPageToken.")
public record RevisionsJson(
        List<RevisionJson> revisions, @Nullable String nextPageToken) {
    @Schema(name = "Revision", description = "An entry in a route's history.")
    public record RevisionJson(
            int revision,
            Instant createTime,
            Revision.Cause cause,
            String actor,
            Metrics metrics,
            double routeTotalCost) {
        static RevisionJson of(Revision it) {
            return new RevisionJson(
                    it.revision(), it.createTime(), it.cause(), it.actor(), it.metrics(), it.routeTotalCost());
        }
    }

    public static RevisionsJson of(Page<Revision> page) {
        return new RevisionsJson(page.map(RevisionJson::of).items(), page.nextToken());
    }
}
