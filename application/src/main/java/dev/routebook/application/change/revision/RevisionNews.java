package dev.routebook.application.change.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.change.day.RouteNews;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.day.Told;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.Acts;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a revision does to its plan's orders and to its day, and the events that tell of that. */
@Singleton
public final class RevisionNews {
    private static final int BYTES_PER_ACT = 2_000;

    record News(Change.DayPart day, List<Event> events) {}

    /** A revised route, and how it stands once the revision is made. */
    private record Seen(FollowedRoute route, RouteProgress standing) {}

    private final PlanDays days;
    private final Forecasts forecasts;
    private final CarryOvers carryOvers;
    private final MemoryBudget budget;

    public RevisionNews(PlanDays days, Forecasts forecasts, CarryOvers carryOvers, MemoryBudget budget) {
        this.days = days;
        this.forecasts = forecasts;
        this.carryOvers = carryOvers;
        this.budget = budget;
    }

    News of(Caller caller, OpenPlan plan, OpenPlan next, Set<UUID> revised, Proposal proposal) {
        PlanSummary summary = next.summary();
        PlanFacts facts = proposal.facts();
        Instant now = summary.updateTime();
        List<Act> acts = actsOf(plan, next, revised, proposal);
        budget.reserve((long) BYTES_PER_ACT * acts.size());
        Proposal.NewReports reports = proposal.reports();
        Set<UUID> watched = new TreeSet<>(facts.isWatched() ? revised : Set.of());
        Stream.ofNullable(reports).forEach(it -> watched.add(it.routeId()));
        List<Seen> routes = watched.isEmpty()
                ? List.of()
                : days.with(
                        next,
                        facts,
                        Moment.present(now),
                        day -> watched.stream()
                                .map(id -> seen(caller, plan, next, id, day, facts))
                                .toList());

        List<Event> events = new ArrayList<>();
        Map<Integer, Stage> stages = new HashMap<>();
        routes.forEach(it -> it.standing
                .progress()
                .orders()
                .forEach(order -> stages.put(order.shipmentIndex(), it.standing.stageOf(order))));
        if (summary.status() == Status.ACTIVE) {
            events.addAll(
                    new AssignmentNews(plan, next, stages, facts.carriedTo().keySet(), caller.actor()).of(acts));
            events.addAll(carryOvers.eventsOf(summary, proposal.carrying()));
        }
        List<Outlook> outlooks = new ArrayList<>();
        Change.Reports stored = null;
        Map<Integer, Told.Order> moving = toldOfMoved(routes, acts);
        for (Seen it : routes) {
            RouteNews news = new RouteNews(
                    it.route, it.standing, toldOf(it.route, moving), forecasts.watchedSlots(it.route), now);
            if (reports != null && reports.routeId().equals(it.route.id())) {
                stored = new Change.Reports(
                        summary.id(),
                        summary.fleet(),
                        reports.seen(),
                        it.route.log(),
                        news.outlook(true, null),
                        reports.wasFollowed());
                events.add(Event.routeReported(
                        it.route.id(),
                        summary.id(),
                        summary.fleet(),
                        it.standing.progress(),
                        it.route.log().changedSince(reports.seen())));
            } else {
                outlooks.add(news.outlook(false, null));
            }
            events.addAll(news.events());
        }
        boolean isLive = facts.isFollowedAt(now);
        List<JournalEntry> journal = acts.stream()
                .map(act -> new JournalEntry(act, summary.revision(), now, caller.actor(), isLive))
                .toList();
        return new News(
                new Change.DayPart(
                        journal,
                        outlooks,
                        stored,
                        proposal.carrying(),
                        facts.carriedTo().keySet()),
                events);
    }

    private Seen seen(Caller caller, OpenPlan plan, OpenPlan next, UUID id, Day day, PlanFacts facts) {
        int position = next.positionOf(id);
        Route route = next.plan().routes().get(position);
        FollowedRoute after = facts.followed(id, next.routes().get(position).revision(), route, next.request());
        Forecast forecast = day.forecastOf(route);
        // Until the commit has noted it, the baseline is the revision that is being replaced.
        FollowedRoute before = position < plan.routes().size() && forecast.isFollowed()
                ? facts.followed(
                        id,
                        plan.routes().get(position).revision(),
                        plan.plan().routes().get(position),
                        plan.request())
                : after;
        return new Seen(after, forecasts.against(caller, before, forecast));
    }

    private static List<Act> actsOf(OpenPlan plan, OpenPlan next, Set<UUID> revised, Proposal proposal) {
        List<Route> before = new ArrayList<>();
        List<Route> after = new ArrayList<>();
        List<Act> noted = new ArrayList<>(proposal.noted());
        for (UUID id : revised) {
            int position = next.positionOf(id);
            Route route = next.plan().routes().get(position);
            after.add(route);
            if (position < plan.routes().size()) {
                before.add(plan.plan().routes().get(position));
                if (proposal.cause() != Cause.EDIT && proposal.cause() != Cause.REPORT) {
                    noted.addAll(Acts.reordered(plan.plan().routes().get(position), route, next.request()));
                }
            }
        }
        return Acts.between(new Acts.Side(before, plan.request()), new Acts.Side(after, next.request()), noted);
    }

    /** What has been told of an order goes with it to another vehicle, and never to another order with its index. */
    private static Map<Integer, Told.Order> toldOfMoved(List<Seen> routes, List<Act> acts) {
        Map<Integer, Told.Order> all = new HashMap<>();
        routes.stream()
                .map(it -> it.route.log().told())
                .filter(Objects::nonNull)
                .forEach(told -> all.putAll(told.orders()));
        Map<Integer, Told.Order> moved = new HashMap<>();
        acts.stream()
                .filter(Act::changesVehicle)
                .forEach(act -> moved.put(
                        act.index(),
                        all.getOrDefault(act.index(), Told.Order.WAITING).moved()));
        acts.stream()
                .filter(act -> act.kind() == Act.Kind.ADDED)
                .forEach(act -> moved.put(act.index(), Told.Order.WAITING));
        return moved;
    }

    private static @Nullable Told toldOf(FollowedRoute route, Map<Integer, Told.Order> moving) {
        Told told = route.log().told();
        if (told == null) {
            return null;
        }
        Map<Integer, Told.Order> orders = new HashMap<>(told.orders());
        route.route().visits().stream()
                .map(Visit::shipmentIndex)
                .filter(moving::containsKey)
                .forEach(index -> orders.put(index, requireNonNull(moving.get(index))));
        return told.withOrders(orders);
    }
}
