package dev.routebook.application.change.revision;

import dev.routebook.application.call.Caller;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes a plan's next revision of a proposal. It revises only the routes that changed, and leaves no report without its stop. */
@Singleton
public final class PlanReviser {
    /** The plan after a change, and the routes that it revised. */
    public record Revised(OpenPlan plan, List<StoredRoute> routes) {}

    private final ChangeStore store;
    private final RevisionNews news;
    private final JsonDocuments json;
    private final OpenPlans open;
    private final Ids ids;

    public PlanReviser(ChangeStore store, RevisionNews news, JsonDocuments json, OpenPlans open, Ids ids) {
        this.store = store;
        this.news = news;
        this.json = json;
        this.open = open;
        this.ids = ids;
    }

    /** Empty if another change, or a report on a route that it revises, got in first. */
    public Optional<Revised> commit(Caller caller, OpenPlan plan, Proposal proposal) {
        CheckedPlan checked = proposal.plan();
        Cause cause = proposal.cause();
        Map<UUID, CheckedRoute> revised = plan.revisedIn(checked);
        if (!proposal.isDrafted()) {
            revised.forEach((id, route) -> {
                int position = plan.positionOf(id);
                if (position >= 0) {
                    proposal.facts()
                            .logOf(id)
                            .requireStopsKept(id, plan.plan().routes().get(position), route.route());
                }
            });
        }
        PlanSummary summary = plan.summary().revisedTo(checked, ids.now());
        OpenPlan next = plan.after(checked, summary, revised.keySet());
        RevisionNews.News told = news.of(caller, plan, next, revised.keySet(), proposal);
        Change change = new Change.RevisePlan(
                plan.summary(),
                summary,
                cause,
                caller.actor(),
                checked,
                revised,
                plan.reassessedIn(checked),
                proposal.requestChange(),
                proposal.key(),
                proposal.facts().versions(),
                told.day());
        if (!store.commit(
                change,
                Stream.concat(
                                Stream.of(Event.planRevised(summary, cause, caller.actor(), revised.keySet())),
                                told.events().stream())
                        .toList())) {
            return Optional.empty();
        }
        open.keep(next);
        return Optional.of(revised(next, revised));
    }

    /** What a commit would give, with the numbers and times of the revision that is there. */
    public Revised preview(OpenPlan plan, CheckedPlan checked) {
        return revised(plan.after(checked, plan.summary().previewing(checked), Set.of()), plan.revisedIn(checked));
    }

    private Revised revised(OpenPlan next, Map<UUID, CheckedRoute> routes) {
        PlanSummary plan = next.summary();
        List<StoredRoute> stored = new ArrayList<>();
        routes.forEach((id, route) -> {
            OpenPlan.Entry entry = next.routes().get(next.positionOf(id));
            stored.add(new StoredRoute(
                    id,
                    plan.id(),
                    entry.revision(),
                    plan.filing().tags(),
                    plan.fleet(),
                    plan.filing().timeZone(),
                    plan.updateTime(),
                    entry.findings(),
                    entry.cost(),
                    json.of(route.route()),
                    0,
                    null));
        });
        return new Revised(next, stored);
    }
}
