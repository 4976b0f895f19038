package dev.routebook.application.change.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Turns;
import dev.routebook.application.change.HeapCaches;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.model.learning.PlanHistory;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.HistoryStore;
import dev.routebook.domain.account.PaperPlan;
import dev.routebook.domain.account.Revision;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** Goes through a plan's history, and keeps what came of that for the plans that were asked about lately. */
@Singleton
public final class PaperPlans {
    public static final int MOST_REVISIONS = 5_000;

    private static final double SHARE_OF_HEAP = 0.02;
    private static final long BYTES_PER_STOP = 1_000;

    record Kept(PlanStamp stamp, PaperPlan paper, Map<Integer, PlanHistory.Author> authors) {}

    private final HistoryStore histories;
    private final PlanTravel travel;
    private final Turns turns;
    private final Cache<UUID, Kept> kept =
            HeapCaches.of(SHARE_OF_HEAP, BYTES_PER_STOP, plan -> plan.paper.size() + plan.authors.size() + 1);

    public PaperPlans(HistoryStore histories, PlanTravel travel, Turns turns) {
        this.histories = histories;
        this.travel = travel;
        this.turns = turns;
    }

    Kept of(OpenPlan plan, Request request) {
        PlanSummary summary = plan.summary();
        if (summary.revision() > MOST_REVISIONS) {
            throw Refusal.invalid("Plan " + summary.id() + " has " + summary.revision()
                    + " revisions, and an account goes through at most " + MOST_REVISIONS + ".");
        }
        Kept known = kept.getIfPresent(summary.id());
        if (known == null || !known.stamp.equals(summary.stamp())) {
            PlanHistory history = summary.revision() == 1
                    ? new PlanHistory(plan.plan(), null, List.of())
                    : histories.of(summary).orElseThrow(() -> Refusal.noSuch("plan", summary.id()));
            known = new Kept(
                    summary.stamp(),
                    paperOf(plan, request, history),
                    history.revisions().stream()
                            .collect(Collectors.toMap(PlanHistory.Entry::number, PlanHistory.Entry::author)));
            kept.put(summary.id(), known);
        }
        return known;
    }

    /** The store says what each revision replaced, so what it made is found by going back from the newest. */
    private PaperPlan paperOf(OpenPlan plan, Request request, PlanHistory history) {
        SortedMap<Integer, Route> routes = new TreeMap<>();
        plan.plan().routes().forEach(route -> routes.put(routes.size(), route));
        List<Revision> revisions = new ArrayList<>();
        int firstLive = history.revisions().stream()
                .filter(PlanHistory.Entry::isLive)
                .mapToInt(PlanHistory.Entry::number)
                .min()
                .orElse(Integer.MAX_VALUE);
        for (int i = history.revisions().size() - 1; i >= 0; i--) {
            PlanHistory.Entry entry = history.revisions().get(i);
            SortedMap<Integer, Route> made = new TreeMap<>();
            entry.replaced().forEach((id, before) -> {
                int position = plan.positionOf(id);
                made.put(
                        position,
                        requireNonNull(
                                before.isPresent() ? routes.put(position, before.get()) : routes.remove(position)));
            });
            revisions.add(
                    new Revision(entry.number(), entry.time(), entry.number() >= firstLive, made, entry.request()));
        }
        Collections.reverse(revisions);
        Plan first = history.firstFrame().withRoutes(List.copyOf(routes.values()));
        Turns.Pace pace = turns.begin();
        return travel.covering(
                plan,
                estimator -> pace.during(() -> PaperPlan.of(
                        first,
                        requireNonNullElse(history.firstRequest(), request),
                        revisions,
                        plan.plan(),
                        estimator,
                        pace)));
    }
}
