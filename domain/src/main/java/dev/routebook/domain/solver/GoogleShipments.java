package dev.routebook.domain.solver;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Setup;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.scheduler.Allowance;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A request's shipments in Google's terms. */
final class GoogleShipments {
    private static final int BYTES_PER_COST = 48;

    private final Request request;
    private final Horizon horizon;
    private final Allowance allowance;
    private final boolean pricesTasks;

    GoogleShipments(Request request, Horizon horizon, Allowance allowance) {
        this.request = request;
        this.horizon = horizon;
        this.allowance = allowance;
        this.pricesTasks =
                request.vehicles().stream().anyMatch(vehicle -> vehicle.rates().costPerTaskHour() != 0);
    }

    Shipment of(Shipment order) {
        boolean rides = !order.pickups().isEmpty() && !order.deliveries().isEmpty();
        RideLimit ride = order.rideLimit();
        // A list without indices needs a cost for each vehicle, also one that was added since.
        boolean listsEach = pricesTasks
                || (!order.costsPerVehicle().isEmpty()
                        && order.costsPerVehicle().size()
                                != (order.costsPerVehicleIndices().isEmpty()
                                        ? request.vehicles().size()
                                        : order.costsPerVehicleIndices().size()));
        return new Shipment(
                order.label(),
                order.displayName(),
                order.pickups().stream().map(this::of).toList(),
                order.deliveries().stream().map(this::of).toList(),
                order.loadDemands(),
                order.penaltyCost(),
                order.allowedVehicleIndices().stream().distinct().toList(),
                listsEach ? costsOf(order) : order.costsPerVehicle(),
                listsEach ? List.of() : order.costsPerVehicleIndices(),
                rides
                        ? new RideLimit(
                                horizon.cappedIfStated(ride.max()),
                                horizon.cappedIfStated(ride.absoluteDetour()),
                                ride.relativeDetour())
                        : RideLimit.NONE,
                order.shipmentType(),
                order.ignore(),
                0,
                order.unknownFields(),
                order.addedIn());
    }

    /** Each stop is given its longest setup, since the solver can't tell when one is spared. */
    private VisitRequest of(VisitRequest stop) {
        boolean hasMatrices = !request.travel().matrices().isEmpty();
        Duration setup = stop.setup().byVehicleType().values().stream()
                .reduce(stop.setup().usual(), Spans::max);
        return new VisitRequest(
                stop.label(),
                hasMatrices ? Site.NOWHERE : stop.arrival(),
                hasMatrices ? Site.NOWHERE : stop.statedDeparture(),
                stop.tags(),
                horizon.tidy(stop.timeWindows()),
                horizon.capped(stop.duration().plus(setup)),
                Setup.NONE,
                stop.cost(),
                stop.loadDemands(),
                Loads.NONE,
                stop.visitTypes());
    }

    private List<Double> costsOf(Shipment order) {
        allowance.take((long) BYTES_PER_COST * request.vehicles().size());
        return IntStream.range(0, request.vehicles().size())
                .mapToObj(index -> order.costOn(index)
                        + taskPrice(order, request.vehicles().get(index)))
                .toList();
    }

    private static double taskPrice(Shipment order, Vehicle vehicle) {
        return vehicle.rates().costPerTaskHour()
                * Stream.concat(
                                order.pickups().stream().limit(1),
                                order.deliveries().stream().limit(1))
                        .mapToDouble(stop -> Spans.hours(
                                vehicle.timeFor(stop).plus(stop.setup().on(vehicle))))
                        .sum();
    }
}
