package dev.routebook.application;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.KeyUse;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanParts;
import dev.routebook.application.model.plan.PlanRevision;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteRevision;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.CarryStore;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.application.port.JournalStore;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.application.port.LinkStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.application.port.RequestChange;
import dev.routebook.application.port.RouteStore;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.excerpt.Excerpt;
import dev.routebook.domain.excerpt.Excerpts;
import dev.routebook.domain.fixtures.Tally;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.OrderChange;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a test has put into the stores, and the commits that a use case then asks for. SQL is the API tests' to prove. */
public final class Stores
        implements ChangeStore,
                PlanStore,
                RouteStore,
                ReportStore,
                LinkStore,
                JournalStore,
                CarryStore,
                IdempotencyStore,
                JsonDocuments {
    public record Commit(Change change, List<Event> events) {}

    public final List<Commit> commits = new ArrayList<>();

    /** So many commits find that another change got in first. */
    public int losses;

    public int wholeReads;

    private final Map<UUID, List<PlanParts>> plans = new HashMap<>();
    private final Map<UUID, List<StoredRoute>> routes = new HashMap<>();
    private final Map<UUID, ReportLog> logs = new HashMap<>();
    private final Map<UUID, List<JournalEntry>> journals = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final Map<String, KeyUse> keys = new HashMap<>();
    private final Set<UUID> due = new HashSet<>();

    public <T extends Change> T last(Class<T> kind) {
        return kind.cast(commits.get(commits.size() - 1).change());
    }

    /** The last commit's events, each with those fields of its data. */
    public List<String> told(String... fields) {
        return commits.get(commits.size() - 1).events().stream()
                .map(event -> Stream.concat(
                                Stream.of(event.type()),
                                Stream.of(fields).map(event.data()::get).filter(Objects::nonNull))
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    public void makeDue(UUID routeId) {
        due.add(routeId);
    }

    @Override
    public boolean commit(Change change, List<Event> events) {
        if (losses > 0) {
            losses--;
            return false;
        }
        commits.add(new Commit(change, events));
        if (change instanceof Change.NewPlan it) {
            keep(it.summary(), it.plan(), it.request(), null);
            note(it.summary().fleet(), it.key(), it.summary().id(), null);
            Optional.ofNullable(it.handover()).map(Handover::superseded).ifPresent(this::refile);
        } else if (change instanceof Change.RevisePlan it) {
            keep(it.next(), it.plan(), requestAfter(it), it.revised().keySet());
            note(it.next().fleet(), it.key(), it.next().id(), it.next().revision());
            journals.computeIfAbsent(it.next().id(), first -> new ArrayList<>())
                    .addAll(it.day().journal());
            it.day().outlooks().forEach(outlook -> keep(outlook, logOf(outlook.routeId())));
            Optional.ofNullable(it.day().reports()).ifPresent(reports -> keep(reports.outlook(), reports.next()));
        } else if (change instanceof Change.RefilePlan it) {
            refile(it.seen().filedAs(it.next()));
        } else if (change instanceof Change.RemovePlan it) {
            plans.remove(it.seen().id());
        } else if (change instanceof Change.NewLoneRoute it) {
            routes.put(it.stored().id(), new ArrayList<>(List.of(it.stored())));
            note(it.stored().fleet(), it.key(), it.stored().id(), null);
        } else if (change instanceof Change.ReviseLoneRoute it) {
            routes.get(it.next().id()).add(it.next());
        } else if (change instanceof Change.Reports it) {
            keep(it.outlook(), it.next());
        } else if (change instanceof Change.Look it) {
            keep(it.outlook(), logOf(it.outlook().routeId()));
        } else if (change instanceof Change.NewLink it) {
            links.put(Arrays.toString(it.digest()), it.link());
        } else if (change instanceof Change.RemoveLink it) {
            return links.values()
                    .removeIf(
                            link -> link.id().equals(it.id()) && link.routeId().equals(it.routeId()));
        }
        return true;
    }

    @Override
    public Optional<PlanSummary> summary(Fleets scope, UUID id) {
        return Optional.of(id)
                .filter(plans::containsKey)
                .map(it -> newestOf(it).summary())
                .filter(plan -> scope.contains(plan.fleet()));
    }

    @Override
    public Optional<PlanParts> parts(PlanSummary plan, int revision) {
        return plans.getOrDefault(plan.id(), List.of()).stream()
                .skip(revision - 1L)
                .findFirst();
    }

    @Override
    public Optional<PlanParts> partsSince(PlanSummary plan, PlanStamp known) {
        wholeReads++;
        return Optional.of(newestOf(plan.id()));
    }

    @Override
    public Optional<StoredPlan> listing(PlanSummary plan, int revision) {
        return parts(plan, revision).map(parts -> OpenPlan.of(null, parts).toStored());
    }

    @Override
    public Optional<PlanContents> contents(PlanSummary plan, int revision, boolean withRequest) {
        return parts(plan, revision)
                .map(it -> new PlanContents(
                        it.summary(),
                        it.frame(),
                        it.routes().stream().map(StoredRoute::id).toList(),
                        it.routes().stream().map(StoredRoute::route).toList(),
                        withRequest ? it.request() : null));
    }

    @Override
    public Optional<Document<Request>> request(PlanSummary plan, int revision) {
        return parts(plan, revision).map(PlanParts::request);
    }

    @Override
    public Optional<Document<Request>> firstReplacedRequest(PlanSummary plan) {
        return request(plan, 1);
    }

    @Override
    public Optional<Page<PlanRevision>> revisions(PlanSummary plan, PageRequest page) {
        throw new UnsupportedOperationException("No use case decides anything by this.");
    }

    @Override
    public Optional<Page<RouteRevision>> revisions(Fleets scope, UUID id, PageRequest page) {
        throw new UnsupportedOperationException("No use case decides anything by this.");
    }

    @Override
    public List<OrderChange> inheritedBy(PlanSummary plan) {
        return List.of();
    }

    @Override
    public List<Sent> sentRoutes(UUID planId) {
        PlanParts first = plans.get(planId).get(0);
        return List.of(new Sent(
                first.routes().stream().map(StoredRoute::route).toList(),
                () -> Optional.ofNullable(first.readRequest()),
                first.request() == null));
    }

    @Override
    public boolean hasNothingSentSince(PlanStamp known) {
        return newestOf(known.planId()).summary().stamp().equals(known);
    }

    @Override
    public Optional<VroomOriginal> vroomOriginal(PlanSummary plan, int revision) {
        return Optional.empty();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A request that no revision touched is the very same.
    public boolean hasChangedRequestSince(PlanSummary plan, int revision) {
        return parts(plan, revision).orElseThrow().readRequest()
                != newestOf(plan.id()).readRequest();
    }

    @Override
    public Optional<Request> excerpt(StoredRoute route) {
        return new Excerpts(newestOf(route.planId()).readRequest())
                .of(route.route().read())
                .map(Excerpt::toRequest);
    }

    @Override
    public Optional<StoredRoute> newest(Fleets scope, UUID id) {
        return revision(
                scope, id, Math.max(1, routes.getOrDefault(id, List.of()).size()));
    }

    @Override
    public Optional<StoredRoute> revision(Fleets scope, UUID id, int revision) {
        return routes.getOrDefault(id, List.of()).stream()
                .skip(revision - 1L)
                .findFirst()
                .filter(route -> scope.contains(route.fleet()));
    }

    @Override
    public Optional<Reported> of(Fleets scope, UUID routeId) {
        return newest(scope, routeId).map(route -> {
            Optional<PlanSummary> plan = Optional.ofNullable(route.planId()).flatMap(id -> summary(scope, id));
            return new Reported(
                    plan.map(PlanSummary::stamp).orElse(null),
                    plan.map(PlanSummary::hasRequest).orElse(false),
                    plan.map(PlanSummary::source).orElse(Source.GOOGLE),
                    plan.map(PlanSummary::status).orElse(Status.ACTIVE),
                    route.fleet(),
                    logOf(routeId),
                    route.planId() == null
                            ? null
                            : firstReportTime(route.planId(), routeId).orElse(null),
                    Map.of(),
                    false);
        });
    }

    @Override
    public List<Link> of(UUID routeId, Instant now) {
        return links.values().stream()
                .filter(link ->
                        link.routeId().equals(routeId) && link.expireTime().isAfter(now))
                .toList();
    }

    @Override
    public Document<Route> of(Route route) {
        return document(route, new byte[0]);
    }

    @Override
    public Overview overviewOf(UUID planId) {
        Map<UUID, Tally> tallies = new HashMap<>();
        logsOf(planId)
                .forEach((id, log) -> tallies.put(
                        id, new Tally(log.version(), log.unretracted().size())));
        return new Overview(tallies, followedFrom(planId).orElse(null), Map.of());
    }

    @Override
    public Optional<Instant> followedFrom(UUID planId) {
        return firstReportTime(planId, null);
    }

    @Override
    public List<JournalEntry> since(PlanStamp plan, int earlier) {
        return journals.getOrDefault(plan.planId(), List.of()).stream()
                .filter(entry -> entry.revision() > earlier)
                .toList();
    }

    @Override
    public List<JournalEntry> ofOrder(PlanStamp plan, int shipmentIndex) {
        return since(plan, 0).stream()
                .filter(entry -> entry.act().isAboutOrder() && entry.act().index() == shipmentIndex)
                .toList();
    }

    @Override
    public Set<Integer> movedSince(PlanStamp plan, int vehicleIndex, Instant time) {
        return since(plan, 0).stream()
                .filter(entry -> entry.isLive() && !entry.time().isBefore(time))
                .map(JournalEntry::act)
                .filter(act -> Arrays.asList(act.from(), act.to()).contains(vehicleIndex))
                .map(Act::index)
                .collect(Collectors.toSet());
    }

    @Override
    public Map<Integer, OrderAddress> into(UUID planId, int revision) {
        return Map.of();
    }

    @Override
    public Map<Integer, Sequel> from(UUID planId) {
        return Map.of();
    }

    @Override
    public List<Link> inheritedBy(UUID planId, Instant now) {
        return List.of();
    }

    @Override
    public List<Opaque> shipmentsOf(Document<Request> request) {
        throw new UnsupportedOperationException("The API's tests have the requests' texts.");
    }

    @Override
    public List<Opaque> vehiclesOf(Document<Request> request) {
        return shipmentsOf(request);
    }

    @Override
    public Opaque amended(Opaque shipment, int index, List<Amendment> amendments) {
        return shipmentsOf(null).get(index);
    }

    @Override
    public Map<UUID, ReportLog> ofRoutes(Collection<UUID> routeIds) {
        return routeIds.stream().filter(logs::containsKey).collect(Collectors.toMap(id -> id, logs::get));
    }

    @Override
    public boolean anyStandIn(UUID planId) {
        return logsOf(planId).keySet().stream().anyMatch(this::anyStandOn);
    }

    @Override
    public boolean anyStandOn(UUID routeId) {
        return !logs.getOrDefault(routeId, ReportLog.EMPTY).unretracted().isEmpty();
    }

    @Override
    public List<UUID> claimDue(Instant by, int most) {
        List<UUID> claimed = List.copyOf(due);
        due.clear();
        return claimed;
    }

    @Override
    public boolean anyIn(UUID planId, Instant now) {
        return newestOf(planId).routes().stream()
                .anyMatch(route -> !of(route.id(), now).isEmpty());
    }

    @Override
    public Optional<Found> find(byte[] digest, Instant now) {
        return Optional.ofNullable(links.get(Arrays.toString(digest)))
                .map(link -> new Found(link, routes.get(link.routeId()).get(0).fleet(), null));
    }

    @Override
    public Optional<KeyUse> useOf(Fleet fleet, IdempotencyKey key) {
        return Optional.ofNullable(keys.get(fleet + " " + key.value()));
    }

    @Override
    public int deleteUsedBefore(Instant cutoff) {
        return 0;
    }

    private ReportLog logOf(UUID routeId) {
        return logs.getOrDefault(routeId, ReportLog.EMPTY);
    }

    private Map<UUID, ReportLog> logsOf(UUID planId) {
        return ofRoutes(newestOf(planId).routes().stream().map(StoredRoute::id).toList());
    }

    private Optional<Instant> firstReportTime(UUID planId, UUID exceptRouteId) {
        return logsOf(planId).entrySet().stream()
                .filter(it -> !it.getKey().equals(exceptRouteId))
                .flatMap(it -> it.getValue().firstReportTime().stream())
                .min(Comparator.naturalOrder());
    }

    private void keep(Outlook outlook, ReportLog log) {
        logs.put(
                outlook.routeId(),
                new ReportLog(outlook.nextVersion(), log.reports(), log.baselineRevision(), outlook.told()));
    }

    private Opaque requestAfter(Change.RevisePlan change) {
        if (change.requestChange() instanceof RequestChange.Attach attach) {
            return attach.json();
        }
        int revision = change.requestChange() instanceof RequestChange.Restore restore
                ? restore.revision()
                : change.seen().revision();
        return request(change.seen(), revision).map(it -> new Opaque(it.json())).orElse(null);
    }

    private PlanParts newestOf(UUID id) {
        return plans.get(id).get(plans.get(id).size() - 1);
    }

    private void keep(PlanSummary summary, CheckedPlan plan, Opaque request, Set<UUID> revised) {
        List<StoredRoute> stored = new ArrayList<>();
        for (CheckedRoute route : plan.routes()) {
            UUID id = Ids.ofRoute(summary.id(), stored.size());
            List<StoredRoute> history = routes.computeIfAbsent(id, any -> new ArrayList<>());
            if (revised != null && !revised.contains(id)) {
                history.remove(history.size() - 1);
            }
            history.add(new StoredRoute(
                    id,
                    summary.id(),
                    history.size() + 1,
                    summary.filing().tags(),
                    summary.fleet(),
                    summary.filing().timeZone(),
                    summary.updateTime(),
                    route.findings(),
                    Cost.totalOf(route.cost()),
                    of(route.route()),
                    0,
                    null));
            stored.add(history.get(history.size() - 1));
        }
        plans.computeIfAbsent(summary.id(), any -> new ArrayList<>())
                .add(new PlanParts(
                        summary,
                        plan.ownFindings(),
                        document(plan.plan().withRoutes(List.of()), new byte[0]),
                        true,
                        stored,
                        true,
                        request == null ? null : document(plan.request(), request.bytes()),
                        List.of()));
    }

    private void refile(PlanSummary next) {
        plans.get(next.id())
                .replaceAll(it -> new PlanParts(
                        it.summary().filedAs(next.filing()),
                        it.ownFindings(),
                        it.frame(),
                        true,
                        it.routes(),
                        true,
                        it.request(),
                        List.of()));
    }

    private void note(Fleet fleet, IdempotencyKey key, UUID storedId, Integer revision) {
        if (key != null) {
            keys.put(fleet + " " + key.value(), new KeyUse(storedId, revision, key.digest(), KeyUse.Form.MEANING));
        }
    }

    private static <T> Document<T> document(T value, byte[] json) {
        return Document.of(value, () -> json);
    }

    @Override
    public Optional<ExternalId.Holder> holderOf(Fleet fleet, ExternalId id) {
        throw new UnsupportedOperationException("The API's tests have external ids");
    }

    @Override
    public Opaque priced(Opaque vehicle, Vehicle.Rates rates) {
        throw new UnsupportedOperationException("The API's tests have new prices");
    }

    @Override
    public void noteUse(UUID linkId, Instant now) {
        links.replaceAll((digest, it) ->
                it.id().equals(linkId) ? new Link(linkId, it.routeId(), it.expireTime(), it.actor(), now) : it);
    }
}
