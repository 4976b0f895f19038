package dev.routebook.domain.edit;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.day.Goods;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where goods lie, as the pickup that fetches them. */
final class FetchPlace {
    private static final String FROM_DEPOT = "Fetch from the depot";

    private final Request request;
    private final Loads demands;

    private FetchPlace(Request request, Loads demands) {
        this.request = request;
        this.demands = demands;
    }

    /**
     * @param fetcher goods that have never had a vehicle lie at its start
     * @throws WrongOperation if that place isn't known
     */
    static VisitRequest of(Draft draft, Goods goods, @Nullable Integer fetcher, Shipment order) {
        FetchPlace place =
                new FetchPlace(draft.request(), order.deliveries().get(0).loadDemands());
        Integer carrier = goods.carrier();
        if (carrier != null) {
            return place.where(carrier, draft.day());
        }
        Integer depot = goods.vehicleIndex() != null ? goods.vehicleIndex() : fetcher;
        return place.startOf(depot != null ? depot : onlyDepot(draft), FROM_DEPOT);
    }

    private VisitRequest where(int carrier, Day day) {
        String name = day.labelOf(carrier);
        String label = "Fetch from " + (name.isEmpty() ? "vehicle " + carrier : name);
        Vehicle vehicle = request.vehicles().get(carrier);
        Vehicle.Terminal end = vehicle.end();
        boolean isHome = day.factsOf(carrier).end() != null;
        if (isHome && (end.site().isNamed() || !placing(end.tags()).isEmpty())) {
            return at(label, end.site(), isRoundTrip(vehicle) ? both(vehicle) : end.tags());
        }
        return Optional.ofNullable(day.of(carrier))
                .flatMap(Forecast::lastPlace)
                .filter(stop -> stop.alternative()
                        < request.shipments()
                                .get(stop.shipmentIndex())
                                .alternatives(stop.isPickup())
                                .size())
                .map(stop -> stop.askedBy(request))
                .map(stop -> at(label, stop.departure(), stop.tags()))
                .orElseGet(() -> startOf(carrier, label));
    }

    private VisitRequest startOf(int vehicleIndex, String label) {
        Vehicle vehicle = request.vehicles().get(vehicleIndex);
        return at(
                label,
                vehicle.start().site(),
                isRoundTrip(vehicle) ? both(vehicle) : vehicle.start().tags());
    }

    private VisitRequest at(String label, Site site, Set<String> tags) {
        Set<String> placing = placing(tags);
        if (!site.isNamed() && placing.isEmpty()) {
            throw new WrongOperation(
                    "The request doesn't say where these goods lie, so they can't be fetched. Set goods to HANDED_OVER.");
        }
        return VisitRequest.fetchAt(label, site, placing, demands);
    }

    /** A matrix may know a depot by one tag as a source and by another as a destination. */
    private boolean isRoundTrip(Vehicle vehicle) {
        return vehicle.start().site().equals(vehicle.end().site())
                && vehicle.start().tags().stream().noneMatch(request.travel().destinationTags()::contains);
    }

    private static Set<String> both(Vehicle vehicle) {
        Set<String> tags = new LinkedHashSet<>(vehicle.start().tags());
        tags.addAll(vehicle.end().tags());
        return tags;
    }

    /** Any other tag would bring that stop's delays and tolls along. */
    private Set<String> placing(Set<String> tags) {
        return tags.stream().filter(request::isMatrixTag).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static int onlyDepot(Draft draft) {
        List<Vehicle> vehicles = draft.request().vehicles();
        int[] inUse = IntStream.range(0, vehicles.size())
                .filter(i -> !vehicles.get(i).ignore())
                .toArray();
        if (inUse.length == 0
                || Arrays.stream(inUse).anyMatch(other -> !draft.day().startTogether(inUse[0], other))) {
            throw new WrongOperation(
                    "These goods have had no vehicle yet, so it isn't known at which depot they lie. Name the vehicle that fetches them from its own.");
        }
        return inUse[0];
    }
}
