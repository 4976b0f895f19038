package dev.routebook.domain.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.timing.Surroundings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries a place in full, with the same scheduler, rules and prices as the edit itself. */
final class Judge {
    private final Draft before;
    private final Draft without;
    private final int shipmentIndex;
    private final Request request;
    private final Audit audit;
    private final List<Visit> own;

    /** The route that has the shipment now, and what it becomes without it. */
    private final @Nullable Source source;

    private final @Nullable Violations acrossBefore;

    private record Source(Route route, Route left, List<Finding> harm, Metrics change) {}

    Judge(Draft before, Draft without, int shipmentIndex, Audit audit) {
        this.before = before;
        this.without = without;
        this.shipmentIndex = shipmentIndex;
        this.request = before.request();
        this.audit = audit;
        this.own = before.visitsOf(shipmentIndex);
        this.source = before.routeWith(shipmentIndex)
                .map(route -> {
                    Route left = without.routeOf(route.vehicleIndex());
                    return new Source(
                            route,
                            left,
                            violationsOf(left, audit).beyond(violationsOf(route, audit)),
                            Metrics.of(left).changeSince(Metrics.of(route)));
                })
                .orElse(null);
        this.acrossBefore =
                request.maxActiveVehicles() == null && request.precedenceRules().isEmpty()
                        ? null
                        : across(before.plan());
    }

    static Violations violationsOf(Route route, Audit audit) {
        Notes notes = new Notes(Findings.MAX_LISTED);
        Map<Integer, ShipmentVisits> shipments = ShipmentVisits.of(route);
        audit.checkRoute(
                route.withCosts(Costs.NONE, 0),
                route.isUsed() ? Metrics.of(route, shipments.size()) : Metrics.ZERO,
                shipments,
                notes);
        return new Violations().add(route, notes.toFindings(), "");
    }

    Trial tryOut(Room room, Placement placement) {
        Route route = without.routeFor(
                room.vehicleIndex, placement.insertInto(room.route.visits(), shipmentIndex, own, without.maker()));
        List<Finding> harm = new ArrayList<>(violationsOf(route, audit).beyond(room.formerViolations));
        harm.addAll(harmOfLeaving(room));
        if (acrossBefore != null) {
            harm.addAll(across(without.with(route).plan()).beyond(acrossBefore));
        }
        Metrics change = Metrics.of(route, 0).changeSince(room.formerMetrics);
        Metrics left = leaves(room) ? requireNonNull(source).change : Metrics.ZERO;
        double span = spanPrice(Stream.concat(
                        spanOfOthers(room), Stream.of(new HardWindows.Window(route.start(), route.end()))))
                - spanPrice(spanOfOthers(room));
        return new Trial(
                placement,
                route,
                Totalling.costOf(route) + span + costOffset(room),
                change.travelDuration().plus(left.travelDuration()).toSeconds(),
                change.travelDistanceMeters() + left.travelDistanceMeters(),
                harm);
    }

    /** What taking the shipment off its route does, if it goes to this other one. */
    List<Finding> harmOfLeaving(Room room) {
        return leaves(room) ? requireNonNull(source).harm : List.of();
    }

    /** What the plan's cost does, apart from the price of the room's new route and what that adds to the plan's span. */
    double costOffset(Room room) {
        Shipment shipment = request.shipments().get(shipmentIndex);
        double penalty = !request.hasObjectives() && before.skips(shipmentIndex)
                ? requireNonNullElse(shipment.penaltyCost(), 0.0)
                : 0;
        double left = leaves(room) ? Totalling.costOf(requireNonNull(source).left) - Totalling.costOf(source.route) : 0;
        double span = request.globalDurationCostPerHour() <= 0
                ? 0
                : spanPrice(spanOfOthers(room))
                        - spanPrice(Stream.ofNullable(
                                Surroundings.spanOf(before.plan().routes())));
        return left + span - Totalling.costOf(room.former) - penalty;
    }

    long travelOffset(Room room) {
        return (leaves(room) ? requireNonNull(source).change.travelDuration() : Duration.ZERO)
                .minus(room.formerMetrics.travelDuration())
                .toSeconds();
    }

    private boolean leaves(Room room) {
        return source != null && source.route.vehicleIndex() != room.vehicleIndex;
    }

    private static Stream<HardWindows.Window> spanOfOthers(Room room) {
        return Stream.ofNullable(room.around.others());
    }

    private double spanPrice(Stream<HardWindows.Window> spans) {
        return request.hasObjectives()
                ? 0
                : spans.reduce(HardWindows.Window::spanning)
                        .map(span -> request.globalDurationCostPerHour()
                                * Spans.hours(Spans.between(span.start(), span.end())))
                        .orElse(0.0);
    }

    private Violations across(Plan plan) {
        Notes whole = new Notes(Findings.MAX_LISTED);
        List<Notes> routes = Stream.generate(() -> new Notes(Findings.MAX_LISTED))
                .limit(plan.routes().size())
                .toList();
        audit.checkPlan(plan, whole, routes);
        Violations found = new Violations().add(null, whole.toFindings(), "");
        IntStream.range(0, routes.size())
                .forEach(i -> found.add(plan.routes().get(i), routes.get(i).toFindings(), ""));
        return found;
    }
}
