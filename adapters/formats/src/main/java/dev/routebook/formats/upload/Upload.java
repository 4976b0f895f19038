package dev.routebook.formats.upload;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.Contents;
import org.jspecify.annotations.Nullable;

/** What a body holds. Its {@code findings} are what reading it gave cause to warn of. */
public sealed interface Upload {
    record OfPlan(Plan plan, Contents.@Nullable SentRequest request, Findings findings, Source source)
            implements Upload {
        public OfPlan(Plan plan, Contents.@Nullable SentRequest request, Findings findings) {
            this(plan, request, findings, Source.GOOGLE);
        }
    }

    record OfRoute(Route route, Findings findings) implements Upload {}
}
