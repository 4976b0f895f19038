package dev.routebook.domain.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code OptimizeToursRequest}, as far as any rule reads it.
 *
 * @param hidesPrices whether the true prices aren't in it, as where the solver chose them for its {@code objectives}
 * @param unknownFields JSON Pointers to the fields that Google's request doesn't have, apart from the shipments'
 */
public record Request(
        String label,
        List<Shipment> shipments,
        List<Vehicle> vehicles,
        @Nullable Integer maxActiveVehicles,
        Instant globalStartTime,
        Instant globalEndTime,
        double globalDurationCostPerHour,
        List<TransitionAttributes> transitionAttributes,
        List<TypeIncompatibility> typeIncompatibilities,
        List<TypeRequirement> typeRequirements,
        List<PrecedenceRule> precedenceRules,
        boolean hidesPrices,
        StatedTravel travel,
        CostMatrices costMatrices,
        Frozen frozen,
        List<String> unknownFields) {

    public static final Instant DEFAULT_GLOBAL_START = Instant.EPOCH;
    public static final Instant DEFAULT_GLOBAL_END = Instant.parse("1971-01-01T00:00:00Z");

    private static final int MAX_REPEATS = 20;
    private static final int MAX_QUOTED = 100;

    public Request with(List<Shipment> newShipments, List<Vehicle> newVehicles) {
        return with(newShipments, newVehicles, hidesPrices, travel, costMatrices);
    }

    public Request withMatrices(StatedTravel newTravel, CostMatrices newCosts) {
        return with(shipments, vehicles, hidesPrices, newTravel, newCosts);
    }

    public Request withoutPrices() {
        return with(shipments, vehicles, true, travel, costMatrices);
    }

    private Request with(
            List<Shipment> newShipments,
            List<Vehicle> newVehicles,
            boolean isUnpriced,
            StatedTravel newTravel,
            CostMatrices newCosts) {
        return new Request(
                label,
                newShipments,
                newVehicles,
                maxActiveVehicles,
                globalStartTime,
                globalEndTime,
                globalDurationCostPerHour,
                transitionAttributes,
                typeIncompatibilities,
                typeRequirements,
                precedenceRules,
                isUnpriced,
                newTravel,
                newCosts,
                frozen,
                unknownFields);
    }

    public boolean hasVehicle(int index) {
        return index >= 0 && index < vehicles.size();
    }

    public boolean hasShipment(int index) {
        return index >= 0 && index < shipments.size();
    }

    public boolean has(Visit visit) {
        return hasShipment(visit.shipmentIndex())
                && visit.visitRequestIndex() >= 0
                && visit.visitRequestIndex()
                        < shipmentOf(visit).alternatives(visit.isPickup()).size();
    }

    /** Whether the route's vehicle and all its visits are in the model, as the look-ups below need. */
    public boolean covers(Route route) {
        return hasVehicle(route.vehicleIndex()) && route.visits().stream().allMatch(this::has);
    }

    /**
     * Whether the routes name its vehicles and visits again more than a few times. Each repeat is an ERROR already, and
     * auditing or pricing one reads that vehicle or shipment again, which for many would take quadratic time.
     */
    public boolean isOverusedBy(List<Route> routes) {
        BitSet driven = new BitSet();
        BitSet pickedUp = new BitSet();
        BitSet delivered = new BitSet();
        int uses = 0;
        for (Route route : routes) {
            if (route.isUsed() && covers(route)) {
                driven.set(route.vehicleIndex());
                route.visits().forEach(visit -> (visit.isPickup() ? pickedUp : delivered).set(visit.shipmentIndex()));
                uses += 1 + route.visits().size();
            }
        }
        return uses - driven.cardinality() - pickedUp.cardinality() - delivered.cardinality() > MAX_REPEATS;
    }

    /** Whether a matrix knows a place by that tag. */
    public boolean isMatrixTag(String tag) {
        return travel.sourceTags().contains(tag)
                || travel.destinationTags().contains(tag)
                || costMatrices.tags().contains(tag);
    }

    public Vehicle vehicleOf(Route route) {
        return vehicles.get(route.vehicleIndex());
    }

    public Shipment shipmentOf(Visit visit) {
        return shipments.get(visit.shipmentIndex());
    }

    public VisitRequest requestOf(Visit visit) {
        return shipmentOf(visit).alternatives(visit.isPickup()).get(visit.visitRequestIndex());
    }

    /** The hard bounds of the stated windows, closed by the global times. No window at all means any time. */
    public HardWindows hardWindows(List<TimeWindow> stated) {
        if (stated.isEmpty()) {
            return new HardWindows(List.of(new HardWindows.Window(globalStartTime, globalEndTime)));
        }
        return new HardWindows(stated.stream()
                .map(window -> new HardWindows.Window(
                        requireNonNullElse(window.startTime(), globalStartTime),
                        requireNonNullElse(window.endTime(), globalEndTime)))
                .toList());
    }

    /** For a message, such as {@code shipment 3 ("Order 4711")}. */
    public String nameOfShipment(int index) {
        return named("shipment " + index, shipments.get(index).name());
    }

    public String nameOfVehicle(int index) {
        return named("vehicle " + index, vehicles.get(index).name());
    }

    private static String named(String name, String label) {
        boolean isLong = label.codePointCount(0, label.length()) > MAX_QUOTED;
        return label.isEmpty()
                ? name
                : name + " (\"" + (isLong ? label.substring(0, label.offsetByCodePoints(0, MAX_QUOTED)) + "…" : label)
                        + "\")";
    }
}
