package dev.routebook.domain.request;

import dev.routebook.domain.route.Loads;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order to carry.
 *
 * @param penaltyCost what skipping it costs, or {@code null} if it is mandatory
 * @param priority VROOM's, from 0 to 100: of orders that can't all be served, the higher come first
 * @param addedIn the revision of its plan that added it, or 0 if it came with the request. An index may be used again
 *     after a restore, so it takes both to tell an order from every other
 * @param unknownFields JSON Pointers, from the shipment, to the fields that Google's request doesn't have
 */
public record Shipment(
        String label,
        String displayName,
        List<VisitRequest> pickups,
        List<VisitRequest> deliveries,
        Loads loadDemands,
        @Nullable Double penaltyCost,
        List<Integer> allowedVehicleIndices,
        List<Double> costsPerVehicle,
        List<Integer> costsPerVehicleIndices,
        RideLimit rideLimit,
        String shipmentType,
        boolean ignore,
        int priority,
        List<String> unknownFields,
        int addedIn) {

    public static final int HIGHEST_PRIORITY = 100;

    /** A type of delivery that says there are goods, where neither a pickup nor a demand does any more. */
    private static final String HANDS_OVER_GOODS = "routebook-goods";

    /** What people call it. */
    public String name() {
        return label.isEmpty() ? displayName : label;
    }

    public List<VisitRequest> alternatives(boolean pickup) {
        return pickup ? pickups : deliveries;
    }

    /** All its pickups and deliveries. */
    public Stream<VisitRequest> stops() {
        return Stream.concat(pickups.stream(), deliveries.stream());
    }

    public boolean allows(int vehicleIndex) {
        return allowedVehicleIndices.isEmpty() || allowedVehicleIndices.contains(vehicleIndex);
    }

    public double costOn(int vehicleIndex) {
        int position = costsPerVehicleIndices.isEmpty() ? vehicleIndex : costsPerVehicleIndices.indexOf(vehicleIndex);
        return position >= 0 && position < costsPerVehicle.size() ? costsPerVehicle.get(position) : 0;
    }

    /** One without any is a service call. */
    public boolean hasGoods() {
        return (!pickups.isEmpty() && !deliveries.isEmpty())
                || !loadDemands.sameAmounts(Loads.NONE)
                || stops().anyMatch(visit -> !visit.loadDemands().sameAmounts(Loads.NONE)
                        || visit.visitTypes().contains(HANDS_OVER_GOODS));
    }

    /** Whether its pickup only fetches goods that lie at a depot or in another vehicle. */
    public boolean isFetched() {
        return pickups.size() == 1 && pickups.get(0).isFetch();
    }

    /** The edit that brings a whole new request forgets when its orders were added. */
    public boolean mayBeAddedIn(int revision) {
        return revision >= 0 && (addedIn == 0 || addedIn == revision);
    }

    /** What is left to do once it is on board. */
    public Shipment withoutPickups() {
        return withVisits(List.of(), deliveries);
    }

    /** As an order of its own whose goods have been picked up already, and so with no limit that counts from a pickup. */
    public Shipment alreadyPickedUp() {
        Shipment rest = with(List.of(), deliveries, RideLimit.NONE, ignore, addedIn);
        return rest.hasGoods() || !hasGoods()
                ? rest
                : rest.withVisits(
                        List.of(),
                        deliveries.stream()
                                .map(visit -> visit.alsoOfType(HANDS_OVER_GOODS))
                                .toList());
    }

    public Shipment withVisits(List<VisitRequest> newPickups, List<VisitRequest> newDeliveries) {
        return with(newPickups, newDeliveries, rideLimit, ignore, addedIn);
    }

    public Shipment asAddedIn(int revision) {
        return with(pickups, deliveries, rideLimit, ignore, revision);
    }

    /** For another request's vehicles. */
    public Shipment forVehicles(List<Integer> allowed, List<Double> costs, List<Integer> costIndices) {
        return new Shipment(
                label,
                displayName,
                pickups,
                deliveries,
                loadDemands,
                penaltyCost,
                allowed,
                costs,
                costIndices,
                rideLimit,
                shipmentType,
                ignore,
                priority,
                unknownFields,
                addedIn);
    }

    public Shipment ignored() {
        return with(pickups, deliveries, rideLimit, true, addedIn);
    }

    private Shipment with(
            List<VisitRequest> newPickups,
            List<VisitRequest> newDeliveries,
            RideLimit limit,
            boolean isIgnored,
            int revision) {
        return new Shipment(
                label,
                displayName,
                newPickups,
                newDeliveries,
                loadDemands,
                penaltyCost,
                allowedVehicleIndices,
                costsPerVehicle,
                costsPerVehicleIndices,
                limit,
                shipmentType,
                isIgnored,
                priority,
                unknownFields,
                revision);
    }

    /**
     * The change of load at one of its visits.
     *
     * @throws ArithmeticException if that is out of the 64-bit range
     */
    public Loads demandAt(boolean pickup, int alternative) {
        VisitRequest visit = alternatives(pickup).get(alternative);
        Loads amounts = loadDemands.plus(visit.loadDemands());
        return pickup ? amounts : visit.collects().minus(amounts);
    }
}
