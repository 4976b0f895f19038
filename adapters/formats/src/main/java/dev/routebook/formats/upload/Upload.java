package dev.routebook.formats.upload;

import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.Contents;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a body holds. Its {@code findings} are what reading it gave cause to warn of, and its {@code offset} is the one that its times use, unless they are all in UTC. */
public sealed interface Upload {
    record OfPlan(
            Plan plan,
            Contents.@Nullable SentRequest request,
            Findings findings,
            @Nullable VroomOriginal vroom,
            @Nullable ZoneOffset offset,
            List<SentDetails> details,
            List<String> taskIds)
            implements Upload {
        public boolean needsTimeOrigin() {
            return vroom != null
                    && plan.routes().stream().anyMatch(route -> !route.visits().isEmpty())
                    && plan.routes().stream()
                            .flatMap(route -> route.visits().stream())
                            .noneMatch(visit -> visit.startTime() != null
                                    && TimeOrigin.isDate(visit.startTime().getEpochSecond()));
        }
    }

    record OfRoute(Route route, Findings findings, @Nullable ZoneOffset offset) implements Upload {}
}
