package dev.routebook.application;

import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A route under edit, among the other routes of its plan if it has one. */
final class RouteUnderEdit {
    /** @param plan {@code null} for a lone route */
    private record Candidate(CheckedRoute route, @Nullable CheckedPlan plan) {
        Findings planFindings() {
            return plan == null ? Findings.NONE : plan.ownFindings();
        }
    }

    private final RouteStore.Draft draft;
    private final @Nullable PlanContents contents;
    private final @Nullable Request request;
    private final Route route;

    RouteUnderEdit(RouteStore.Draft draft) {
        this.draft = draft;
        this.contents = draft.plan().orElse(null);
        this.request = contents == null ? null : contents.readRequest();
        this.route = draft.current().route().read();
    }

    Route route() {
        return route;
    }

    @Nullable
    Request request() {
        return request;
    }

    Edited leave() {
        return outcome(draft.current(), draft.planFindings());
    }

    Edited preview(Route changed) {
        Candidate candidate = check(changed, Findings.NONE);
        return outcome(draft.preview(candidate.route()), candidate.planFindings());
    }

    Edited save(Route changed, Findings fromReading, Revision.Cause cause, String actor) {
        Candidate candidate = check(changed, fromReading);
        StoredRoute saved = draft.save(candidate.route(), cause, actor);
        if (candidate.plan() != null) {
            draft.save(candidate.plan());
        }
        return outcome(saved, candidate.planFindings());
    }

    private Candidate check(Route changed, Findings fromReading) {
        if (contents == null) {
            return new Candidate(
                    Checker.check(
                                    changed,
                                    encodingWarning(fromReading, draft.current().findings()))
                            .orRefuse(),
                    null);
        }
        int position = contents.routeIds().indexOf(draft.current().id());
        Plan edited = new Recompute(request).replacing(contents.readPlan(), position, changed);
        CheckedPlan checked = Checker.checkRevision(
                        edited, position, request, encodingWarning(fromReading, draft.planFindings()))
                .orRefuse();
        return new Candidate(checked.routes().get(position), checked);
    }

    /** Text that may have been misread outlives an edit, and no check can find that again. */
    private static Findings encodingWarning(Findings fromReading, Findings earlier) {
        return Stream.concat(fromReading.listed().stream(), earlier.listed().stream())
                .filter(finding -> finding.code() == Code.TEXT_ENCODING)
                .findFirst()
                .map(finding -> new Findings(List.of(finding), Map.of(finding.code(), 1)))
                .orElse(Findings.NONE);
    }

    private Edited outcome(StoredRoute after, Findings planFindings) {
        return new Edited(draft.current(), after, planFindings, request != null);
    }
}
