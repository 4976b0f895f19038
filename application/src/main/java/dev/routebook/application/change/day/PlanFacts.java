package dev.routebook.application.change.day;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.JournalStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.domain.day.Known;
import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's reports and journal as one call sees them. Each part is read when the call first needs it. */
public final class PlanFacts {
    /** A move needs two routes and one order. A call that needs more than this is likely to need them all. */
    private static final int READ_SINGLY = 4;

    static final int READ_TOGETHER = 50;

    private final ReportStore reports;
    private final JournalStore journal;
    private final DetailsStore details;
    private final OpenPlan plan;
    private final ReportStore.Overview overview;
    private final NavigableSet<UUID> unread;
    private final Map<UUID, ReportLog> read = new HashMap<>();
    private final Map<Integer, List<JournalEntry>> entries = new HashMap<>();
    private boolean hasAllEntries;
    private @Nullable Map<Integer, Boolean> statedGoods;
    private @Nullable Instant followedFrom;

    PlanFacts(ReportStore reports, JournalStore journal, DetailsStore details, OpenPlan plan) {
        this.details = details;
        this.reports = reports;
        this.journal = journal;
        this.plan = plan;
        this.overview = reports.overviewOf(plan.summary().id());
        this.unread = new TreeSet<>(overview.tallies().keySet());
        this.followedFrom = plan.summary().status() == Status.ACTIVE ? overview.followedFrom() : null;
        this.hasAllEntries = plan.summary().revision() == 1;
    }

    /** Whether it has had a report or a link, so that there may be something to tell of its routes. */
    public boolean isWatched() {
        return !overview.tallies().isEmpty() || !read.isEmpty();
    }

    public boolean isFollowedAt(Instant time) {
        return followedFrom != null && !followedFrom.isAfter(time);
    }

    /** By shipment index, the active plans in which its orders go on. */
    public Map<Integer, Sequel> carriedTo() {
        return overview.carriedTo();
    }

    public ReportLog logOf(UUID routeId) {
        if (unread.contains(routeId)) {
            read(Stream.concat(unread.tailSet(routeId).stream(), unread.headSet(routeId).stream())
                    .limit(read.size() < READ_SINGLY ? 1 : READ_TOGETHER)
                    .toList());
        }
        return read.getOrDefault(routeId, ReportLog.EMPTY);
    }

    /** Goes by reports that have yet to be stored. */
    public void assume(UUID routeId, ReportLog log) {
        unread.remove(routeId);
        read.put(routeId, log);
        log.firstReportTime()
                .ifPresent(first -> followedFrom = Spans.min(first, requireNonNullElse(followedFrom, first)));
    }

    /** By route. Where reports have come since they were counted, and been read, those count. */
    public Map<UUID, Integer> versions() {
        Map<UUID, Integer> versions = new HashMap<>();
        overview.tallies().forEach((id, tally) -> versions.put(id, tally.version()));
        read.forEach((id, log) -> versions.put(id, log.version()));
        return versions;
    }

    public List<JournalEntry> journalSince(int revision) {
        return journal.since(plan.summary().stamp(), revision);
    }

    public Known knownAt(Moment moment) {
        Map<Integer, Supplier<List<DriverReport>>> byVehicle = new HashMap<>();
        Stream.concat(
                        overview.tallies().entrySet().stream()
                                .filter(route -> route.getValue().standing() > 0)
                                .map(Map.Entry::getKey),
                        read.keySet().stream())
                .forEach(routeId -> {
                    int position = plan.positionOf(routeId);
                    if (position >= 0) {
                        byVehicle.put(
                                plan.plan().routes().get(position).vehicleIndex(),
                                () -> logOf(routeId).knownAt(moment.reportsUntil()));
                    }
                });
        return new Known(isFollowedAt(moment.at()), byVehicle, this::entriesOf, carriedTo(), this::statedGoodsOf);
    }

    /** One of its routes, or what a revision makes of it. */
    public FollowedRoute followed(UUID routeId, int revision, Route route, @Nullable Request request) {
        PlanSummary summary = plan.summary();
        return new FollowedRoute(
                routeId,
                revision,
                route,
                request,
                new ReportStore.Reported(
                        summary.stamp(),
                        summary.hasRequest(),
                        summary.source(),
                        summary.status(),
                        summary.fleet(),
                        logOf(routeId),
                        followedFrom,
                        carriedTo(),
                        true));
    }

    /** Reads those routes' reports for the work, and lets go of them again. */
    void holding(List<UUID> routeIds, Runnable work) {
        List<UUID> wanted = routeIds.stream().filter(unread::contains).toList();
        read(wanted);
        work.run();
        wanted.forEach(read::remove);
        unread.addAll(wanted);
    }

    private void read(List<UUID> routeIds) {
        routeIds.forEach(unread::remove);
        read.putAll(reports.ofRoutes(routeIds));
    }

    private List<JournalEntry> entriesOf(int shipmentIndex) {
        if (!hasAllEntries && !entries.containsKey(shipmentIndex) && entries.size() >= READ_SINGLY) {
            entries.clear();
            entries.putAll(journalSince(1).stream()
                    .filter(entry -> entry.act().isAboutOrder())
                    .collect(Collectors.groupingBy(entry -> entry.act().index())));
            hasAllEntries = true;
        }
        return hasAllEntries
                ? entries.getOrDefault(shipmentIndex, List.of())
                : entries.computeIfAbsent(
                        shipmentIndex, index -> journal.ofOrder(plan.summary().stamp(), index));
    }

    private Optional<Boolean> statedGoodsOf(int shipmentIndex) {
        statedGoods = statedGoods != null
                ? statedGoods
                : details.statedGoodsIn(plan.summary().id());
        return Optional.ofNullable(statedGoods.get(shipmentIndex));
    }
}
