package dev.routebook.domain.redaction;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forgets the person whom some orders of one plan are for. It learns what they were called, and where they are, from what
 * it is shown: first the requests, then the routes from the earliest on, and the findings last.
 */
public final class Erasure implements Redaction {
    private static final double STEPS_PER_DEGREE = 100;

    private final List<Tenure> orders;
    private final String standIn;
    private final boolean keepsTags;
    private final Set<String> labels = new LinkedHashSet<>();
    private final Set<String> visitLabels = new LinkedHashSet<>();
    private final Map<String, String> ownTags = new LinkedHashMap<>();
    private final Set<String> sharedTags = new HashSet<>();
    private final Set<Object> ownPlaces = new HashSet<>();
    private final Set<Object> sharedPlaces = new HashSet<>();

    /** Where other orders' goods were fetched from a van, which may have stood at this person's door. */
    private final Map<Integer, Set<Site>> fetches = new HashMap<>();

    /** These are Routebook's own, and name a vehicle. */
    private final Set<String> fetchLabels = new HashSet<>();

    /** The points of the road at which vehicles stopped for it. */
    private final Set<LatLng> kerbs = new HashSet<>();

    /**
     * @param standIn takes the place of their labels. It is the same in each plan, so that an order is still found again in another
     * @param keepsTags whether the tags are Routebook's own, as for VROOM's matrices
     */
    public Erasure(List<Tenure> orders, String standIn, boolean keepsTags) {
        this.orders = orders;
        this.standIn = standIn;
        this.keepsTags = keepsTags;
    }

    /** To two decimals, which is about a kilometre. */
    public static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE + 0.0;
    }

    public List<Tenure> orders() {
        return orders;
    }

    public String standIn() {
        return standIn;
    }

    /** All that the orders have been called, as far as it has seen. */
    public Set<String> labels() {
        return labels;
    }

    @Override
    public boolean forgets(int index, int revision) {
        for (Tenure order : orders) {
            if (order.shipmentIndex() == index && order.holdsAt(revision)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void study(int index, Shipment shipment, int revision) {
        boolean isOwn = forgets(index, revision);
        if (isOwn) {
            note(labels, shipment.label());
            note(labels, shipment.displayName());
        }
        shipment.stops().forEach(stop -> {
            if (stop.isFetch()) {
                fetches.computeIfAbsent(index, first -> new HashSet<>()).add(stop.arrival());
                fetchLabels.add(stop.label());
                return;
            }
            Stream.of(stop.arrival(), stop.statedDeparture())
                    .flatMap(Erasure::namesOf)
                    .forEach((isOwn ? ownPlaces : sharedPlaces)::add);
            if (isOwn) {
                note(visitLabels, stop.label());
                stop.tags().forEach(tag -> ownTags.putIfAbsent(tag, standIn + " " + (ownTags.size() + 1)));
            } else {
                sharedTags.addAll(stop.tags());
            }
        });
    }

    @Override
    public void study(Vehicle vehicle) {
        Stream.of(vehicle.start(), vehicle.end()).forEach(terminal -> {
            sharedTags.addAll(terminal.tags());
            namesOf(terminal.site()).forEach(sharedPlaces::add);
        });
    }

    /** A tag that only this person's stops have may be their address. Rules and matrices go by it, so it gets another name. */
    @Override
    public String tag(String tag) {
        return keepsTags || sharedTags.contains(tag) ? tag : ownTags.getOrDefault(tag, tag);
    }

    @Override
    public Shipment shipment(int index, Shipment it, int revision) {
        if (!forgets(index, revision)) {
            return it.isFetched() && isOwn(it.pickups().get(0).arrival())
                    ? it.withVisits(List.of(blurred(it.pickups().get(0))), it.deliveries())
                    : it;
        }
        return new Shipment(
                named(it.label()),
                named(it.displayName()),
                it.pickups().stream().map(this::blurred).toList(),
                it.deliveries().stream().map(this::blurred).toList(),
                plain(it.loadDemands()),
                it.penaltyCost(),
                it.allowedVehicleIndices(),
                it.costsPerVehicle(),
                it.costsPerVehicleIndices(),
                it.rideLimit(),
                it.shipmentType(),
                it.ignore(),
                it.priority(),
                List.of(),
                it.addedIn());
    }

    @Override
    public Route route(Route route, int revision) {
        return route(route, visit -> forgets(visit.shipmentIndex(), revision));
    }

    @Override
    public Plan injected(Plan solution, int revision) {
        BiPredicate<Integer, String> isOwn =
                (index, label) -> label.isEmpty() ? forgets(index, revision) : labels.contains(label);
        Plan next = withSkipped(solution, order -> isOwn.test(order.index(), order.label()))
                .withRoutes(solution.routes().stream()
                        .map(route -> route(route, visit -> isOwn.test(visit.shipmentIndex(), visit.shipmentLabel())))
                        .toList());
        return next.equals(solution) ? solution : next;
    }

    @Override
    public Plan frame(Plan frame, int revision) {
        Plan next = new Plan(
                frame.routes(),
                frame.requestLabel(),
                withSkipped(frame, order -> forgets(order.index(), revision)).skippedShipments(),
                frame.validationErrors().stream()
                        .map(error -> error.fields().stream().anyMatch(field -> isAboutOwn(field, revision))
                                ? new ValidationError(
                                        error.code(), error.displayName(), error.fields(), "", "", Extras.NONE)
                                : error)
                        .toList(),
                frame.metrics(),
                frame.extras(),
                frame.unroutedVisits().stream()
                        .filter(visit -> !forgets(visit.shipmentIndex(), revision))
                        .toList());
        return next.equals(frame) ? frame : next;
    }

    @Override
    public Findings findings(Findings findings) {
        Quotations quoted = new Quotations(
                Stream.of(
                                labels,
                                visitLabels,
                                ownTags.keySet().stream()
                                        .filter(tag -> !tag(tag).equals(tag))
                                        .toList())
                        .flatMap(Collection::stream)
                        .toList(),
                standIn);
        List<Finding> listed =
                findings.listed().stream().map(quoted::takenOutOf).toList();
        return listed.equals(findings.listed()) ? findings : new Findings(listed, findings.counts());
    }

    private Route route(Route route, Predicate<Visit> isOwn) {
        List<Visit> visits = new ArrayList<>(route.visits());
        List<Transition> legs = new ArrayList<>(route.transitions());
        BitSet near = new BitSet();
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            if (isOwn.test(visit)) {
                visits.set(i, forgotten(visit));
                for (int side = 0; side < 2 && i + side < legs.size(); side++) {
                    Transition leg = legs.get(i + side);
                    List<LatLng> ends = leg.routePolyline() == null
                            ? List.of()
                            : Polyline.ends(leg.routePolyline().points());
                    if (!ends.isEmpty()) {
                        kerbs.add(ends.get(1 - side));
                    }
                    legs.set(i + side, Geometry.bare(leg, plain(leg.vehicleLoads()), known(leg.extras())));
                }
                near.set(i, i + 2);
            } else if (visit.isPickup()
                    && fetches.getOrDefault(visit.shipmentIndex(), Set.of()).stream()
                            .anyMatch(this::isOwn)) {
                near.set(i, i + 2);
            }
        }
        IntStream.range(0, kerbs.isEmpty() ? 0 : legs.size())
                .filter(i -> callsOnTheWay(legs.get(i)))
                .forEach(near::set);
        Route next = near.isEmpty()
                ? route
                : Geometry.without(route.withVisits(visits).withTransitions(legs), near::get, true);
        return next.equals(route) ? route : next;
    }

    /** An attempt that failed counts as travel past the stop, so a leg between two others may lead to the door and back. */
    private boolean callsOnTheWay(Transition leg) {
        List<LatLng> points = leg.routePolyline() == null
                ? List.of()
                : Polyline.decode(leg.routePolyline().points());
        return points.size() > 2
                && points.subList(1, points.size() - 1).stream()
                        .anyMatch(point -> kerbs.contains(point)
                                && !point.equals(points.get(0))
                                && !point.equals(points.get(points.size() - 1)));
    }

    private Visit forgotten(Visit it) {
        note(labels, it.shipmentLabel());
        if (!fetchLabels.contains(it.visitLabel())) {
            note(visitLabels, it.visitLabel());
        }
        return new Visit(
                it.shipmentIndex(),
                it.isPickup(),
                it.visitRequestIndex(),
                it.startTime(),
                plain(it.loadDemands()),
                it.collects(),
                it.detour(),
                named(it.shipmentLabel()),
                it.isPickup() && fetchLabels.contains(it.visitLabel()) ? it.visitLabel() : "",
                known(it.extras()));
    }

    private Plan withSkipped(Plan plan, Predicate<SkippedShipment> isOwn) {
        return plan.withSkipped(plan.skippedShipments().stream()
                .map(order -> {
                    if (!isOwn.test(order)) {
                        return order;
                    }
                    note(labels, order.label());
                    return new SkippedShipment(
                            order.index(),
                            named(order.label()),
                            order.reasons().stream()
                                    .map(it -> new SkippedShipment.Reason(
                                            it.code(),
                                            it.exampleVehicleIndex(),
                                            it.exampleExceededCapacityType(),
                                            known(it.extras())))
                                    .toList(),
                            known(order.extras()));
                })
                .toList());
    }

    private boolean isAboutOwn(ValidationError.FieldReference field, int revision) {
        return (field.name().equals("shipments") && forgets(requireNonNullElse(field.index(), 0), revision))
                || (field.subField() != null && isAboutOwn(field.subField(), revision));
    }

    private VisitRequest blurred(VisitRequest it) {
        return new VisitRequest(
                it.isFetch() ? it.label() : "",
                blurred(it.arrival()),
                blurred(it.statedDeparture()),
                it.tags().stream().map(this::tag).collect(Collectors.toCollection(LinkedHashSet::new)),
                it.timeWindows(),
                it.duration(),
                it.setup(),
                it.cost(),
                plain(it.loadDemands()),
                it.collects(),
                it.visitTypes());
    }

    private boolean isOwn(Site site) {
        return namesOf(site).anyMatch(name -> ownPlaces.contains(name) && !sharedPlaces.contains(name));
    }

    private String named(String label) {
        return label.isEmpty() ? "" : standIn;
    }

    private static Site blurred(Site site) {
        LatLng position = site.position();
        return position == null
                ? Site.NOWHERE
                : Site.at(new LatLng(rounded(position.latitude()), rounded(position.longitude())));
    }

    private static Stream<Object> namesOf(Site site) {
        return Stream.concat(
                Stream.ofNullable(site.position()), Stream.of(site.placeId()).filter(id -> !id.isEmpty()));
    }

    private static Loads plain(Loads loads) {
        return loads.extras().isEmpty() ? loads : Loads.of(loads.toMap());
    }

    /** Google's own, which are figures. */
    private static Extras known(Extras extras) {
        List<Extra> own = extras.own().fields();
        return new Extras(
                extras.fields().stream().filter(field -> !own.contains(field)).toList());
    }

    private static void note(Set<String> texts, String text) {
        if (!text.isEmpty()) {
            texts.add(text);
        }
    }
}
