package dev.routebook.application.day;

import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.change.day.FollowedRoute;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.timeline.ImpossibleDelay;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Holds the reports that were sent against their route and the clock. A refusal names a report by its place. */
final class Intake {

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private static final Duration FARTHEST_EXPECTED = Duration.ofDays(30);

    private final FollowedRoute route;
    private final Caller caller;
    private final Instant now;
    private final SeenStops.On stops;
    private final Set<Integer> erased;

    /** @param erased the orders of which a late report brings nothing personal back */
    Intake(FollowedRoute route, Caller caller, Instant now, SeenStops.On stops, Set<Integer> erased) {
        this.erased = erased;
        this.route = route;
        this.caller = caller;
        this.now = now;
        this.stops = stops;
    }

    List<StoredReport> newAmong(List<SentReport> sent) {
        Map<String, StoredReport> byId = new HashMap<>();
        route.log().reports().forEach(report -> byId.put(report.id(), report));
        List<StoredReport> added = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            String id = requireNonNullElseGet(
                    sent.get(i).id(), () -> UUID.randomUUID().toString());
            String place = sent.size() == 1 ? "" : "Report " + i + ": ";
            if (!erased.isEmpty() && byId.containsKey(StoredReport.erasedId(id))) {
                continue;
            }
            StoredReport known = byId.get(id);
            if (known == null) {
                StoredReport report = admit(id, sent.get(i), place);
                byId.put(report.id(), report);
                added.add(report);
            } else if (!known.saysTheSameAs(sent.get(i))
                    || !(known.isAboutTheSameOrderAs(sent.get(i)) || stops.followsAnotherPlan())) {
                throw Refusal.conflict(
                        Refusal.Clash.KEY_REUSED,
                        place + "Its id is that of another report of this route: "
                                + known.report().kind() + " at "
                                + known.report().time()
                                + ". Nothing was stored. Give each report an id of its own, also one that corrects another.");
            }
        }
        if (byId.size() > ReportLog.MOST_REPORTS) {
            throw Refusal.conflict(
                    Refusal.Clash.TOO_MANY_REPORTS,
                    "A route keeps at most " + ReportLog.MOST_REPORTS + " reports, and this one has "
                            + route.log().reports().size() + ". Nothing was stored.");
        }
        return added;
    }

    private StoredReport admit(String id, SentReport sent, String place) {
        SeenStops.Found found = sent.kind().isAboutStop() ? stops.find(sent, place) : null;
        if (found == null) {
            stops.requireDriven(sent, place);
        }
        Duration clockAhead = sent.clockAhead(now);
        DriverReport report =
                sent.about(found == null ? null : found.stop(), found == null ? 0 : found.addedIn(), now, clockAhead);
        if (report.time().isAfter(now.plus(CLOCK_SKEW))) {
            throw new ImpossibleDelay(
                    place + "Its time, " + report.time() + ", is more than five minutes ahead of now, " + now
                            + ". Nothing was stored. If its sender's clock is fast, send that clock's time as sentTime.");
        }
        if (report.expectedTime() != null
                && report.expectedTime().isAfter(report.time().plus(FARTHEST_EXPECTED))) {
            throw new ImpossibleDelay(
                    place + "Its expectedTime is more than 30 days after its time. Nothing was stored.");
        }
        boolean isErased = found != null && erased.contains(found.stop().shipmentIndex());
        return new StoredReport(
                isErased ? StoredReport.erasedId(id) : id,
                isErased ? report.withoutPerson() : report,
                found == null ? "" : found.label(),
                route.revision(),
                clockAhead,
                now,
                caller.actor(),
                null);
    }
}
