package dev.routebook.cli.folder;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.json.Holdings;
import java.time.Instant;
import java.util.Collections;
import java.util.Set;

/** Whether a response could have been solved from a request. A broken limit doesn't speak against that. */
final class Fit {
    private static final Set<Code> OF_ANOTHER_REQUEST =
            Set.of(Code.INDEX_OUT_OF_RANGE, Code.REQUEST_MISMATCH, Code.SHIPMENT_MISSING, Code.MANDATORY_MISSING);

    private Fit() {}

    static boolean holds(Holdings response, Holdings request) {
        if (response.output() != null) {
            return request.input() != null && converts(response.withRequestOf(request));
        }
        Plan plan = response.google().plan();
        Contents.SentRequest sent = request.google().request();
        return plan != null && sent != null && holds(plan, sent.model());
    }

    /** The conversion refuses an output whose tasks or places aren't the input's. */
    private static boolean converts(Holdings both) {
        try {
            return both.converted(TimeOrigin.EPOCH, Limits.DEFAULT, Memory.UNLIMITED, new Notes(0))
                            .plan()
                    != null;
        } catch (Unreadable | TooLarge foreign) {
            return false;
        }
    }

    private static boolean holds(Plan plan, Request request) {
        // Most requests of a large folder fail at a glance, which spares them the audit.
        return hasItsLabel(plan, request)
                && plan.routes().stream().allMatch(route -> isInPeriod(route, request) && hasItsOrders(route, request))
                && Collections.disjoint(
                        Checker.check(plan, request, Findings.NONE).findings().codes(), OF_ANOTHER_REQUEST);
    }

    private static boolean hasItsLabel(Plan plan, Request request) {
        return plan.requestLabel().isEmpty()
                || request.label().isEmpty()
                || plan.requestLabel().equals(request.label());
    }

    /** The same round on another day differs in nothing else. */
    private static boolean isInPeriod(Route route, Request request) {
        Instant start = route.vehicleStartTime();
        Instant end = route.vehicleEndTime();
        return !route.isUsed()
                || start == null
                || end == null
                || (start.isBefore(request.globalEndTime()) && end.isAfter(request.globalStartTime()))
                || start.equals(request.globalStartTime());
    }

    private static boolean hasItsOrders(Route route, Request request) {
        for (Visit visit : route.visits()) {
            if (!request.hasShipment(visit.shipmentIndex())) {
                return false;
            }
            String label = visit.shipmentLabel();
            if (!label.isEmpty() && !label.equals(request.shipmentOf(visit).label())) {
                return false;
            }
        }
        return true;
    }
}
