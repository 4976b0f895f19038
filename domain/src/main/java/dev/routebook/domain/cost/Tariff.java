package dev.routebook.domain.cost;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A request's prices, ready to be applied to its routes. Keys are paths into the request, as the solver's are. */
public final class Tariff {
    private static final String VEHICLES = "model.vehicles.";

    private final Request request;
    private final TransitionPrices transitionPrices;
    private final MatrixPrices matrixPrices;

    public Tariff(Request request) {
        this.request = request;
        this.transitionPrices = new TransitionPrices(request.transitionAttributes());
        this.matrixPrices = new MatrixPrices(request.costMatrices());
    }

    /** The costs of a route that is unused or timed, and that the request {@linkplain Request#covers covers}. */
    public Costs price(Route route, Metrics metrics) {
        if (!route.isUsed()) {
            return Costs.NONE;
        }
        Bill bill = new Bill();
        Vehicle vehicle = request.vehicleOf(route);
        priceVehicle(route, vehicle, metrics, bill);
        priceLoads(route, vehicle.loadLimits(), metrics.maxLoads(), bill);
        priceShipments(route, bill);
        priceTransitions(route, vehicle, bill);
        return bill.toCosts();
    }

    /** What the transition attributes and the vehicle's matrix of costs charge for one leg. */
    public double toll(Vehicle vehicle, Set<String> fromTags, Set<String> toTags, double meters) {
        return transitionPrices.of(fromTags, toTags, meters) + matrixPrices.of(vehicle, fromTags, toTags);
    }

    /** What passing the soft limits costs. */
    public static double priceOf(DurationLimit limit, Duration duration) {
        Bill bill = new Bill();
        priceDuration("", limit, duration, bill);
        return bill.toCosts().total();
    }

    private static void priceVehicle(Route route, Vehicle vehicle, Metrics metrics, Bill bill) {
        Vehicle.Rates rates = vehicle.rates();
        double meters = metrics.travelDistanceMeters();
        // A vehicle that drives empty pays only for its time and distance.
        bill.add(VEHICLES + "fixed_cost", metrics.performedShipmentCount() == 0 ? 0 : rates.fixedCost());
        bill.add(VEHICLES + "cost_per_hour", rates.costPerHour() * Spans.hours(metrics.totalDuration()));
        bill.add(
                VEHICLES + "cost_per_traveled_hour",
                rates.costPerTraveledHour() * Spans.hours(metrics.travelDuration()));
        bill.add(VEHICLES + "cost_per_kilometer", rates.costPerKilometer() * meters / 1000);
        bill.add(VEHICLES + "vroom_cost_per_task_hour", rates.costPerTaskHour() * Spans.hours(metrics.visitDuration()));
        priceWindows(VEHICLES + "start_time_windows", vehicle.start().timeWindows(), route.start(), bill);
        priceWindows(VEHICLES + "end_time_windows", vehicle.end().timeWindows(), route.end(), bill);
        priceDuration(VEHICLES + "route_duration_limit", vehicle.routeDurationLimit(), metrics.totalDuration(), bill);
        priceDuration(
                VEHICLES + "travel_duration_limit", vehicle.travelDurationLimit(), metrics.travelDuration(), bill);
        DistanceLimit limit = vehicle.routeDistanceLimit();
        if (limit.softMaxMeters() != null) {
            double below = Math.min(meters, limit.softMaxMeters().doubleValue());
            bill.add(
                    VEHICLES + "route_distance_limit.cost_per_kilometer_below_soft_max",
                    limit.costPerKilometerBelowSoftMax() * below / 1000);
            bill.add(
                    VEHICLES + "route_distance_limit.cost_per_kilometer_above_soft_max",
                    limit.costPerKilometerAboveSoftMax() * (meters - below) / 1000);
        }
    }

    private static void priceDuration(String key, DurationLimit limit, Duration duration, Bill bill) {
        if (limit.softMaxDuration() != null) {
            bill.add(
                    key + ".cost_per_hour_after_soft_max",
                    limit.costPerHourAfterSoftMax() * hoursOver(duration.minus(limit.softMaxDuration())));
        }
        if (limit.quadraticSoftMaxDuration() != null) {
            double over = hoursOver(duration.minus(limit.quadraticSoftMaxDuration()));
            bill.add(
                    key + ".cost_per_square_hour_after_quadratic_soft_max",
                    limit.costPerSquareHourAfterQuadraticSoftMax() * over * over);
        }
    }

    private static void priceWindows(String key, List<TimeWindow> windows, Instant time, Bill bill) {
        TimeWindow window = SoftWindows.applying(time, windows);
        if (window != null && window.softStartTime() != null) {
            bill.add(
                    key + ".cost_per_hour_before_soft_start_time",
                    window.costPerHourBeforeSoftStartTime() * hoursOver(Spans.between(time, window.softStartTime())));
        }
        if (window != null && window.softEndTime() != null) {
            bill.add(
                    key + ".cost_per_hour_after_soft_end_time",
                    window.costPerHourAfterSoftEndTime() * hoursOver(Spans.between(window.softEndTime(), time)));
        }
    }

    private static void priceLoads(Route route, Map<String, LoadLimit> limits, Loads peaks, Bill bill) {
        limits.forEach((type, limit) -> bill.add(
                VEHICLES + "load_limits.cost_per_unit_above_soft_max",
                limit.costPerUnitAboveSoftMax()
                        * Math.max(0, (double) peaks.amount(type) - (double) limit.softMaxLoad())));
        for (Transition transition : route.transitions()) {
            Loads loads = transition.vehicleLoads();
            for (int i = 0; i < loads.size(); i++) {
                LoadLimit limit = limits.get(loads.typeAt(i));
                if (limit != null) {
                    bill.add(
                            VEHICLES + "load_limits.cost_per_kilometer",
                            limit.costPerKilometer().of(loads.amountAt(i)) * transition.travelDistanceMeters() / 1000);
                    bill.add(
                            VEHICLES + "load_limits.cost_per_traveled_hour",
                            limit.costPerTraveledHour().of(loads.amountAt(i)) * Spans.hours(transition.travel()));
                }
            }
        }
    }

    private void priceShipments(Route route, Bill bill) {
        Set<Integer> charged = new HashSet<>();
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            if (route.isPlaceholder(i)) {
                continue;
            }
            VisitRequest asked = request.requestOf(visit);
            String key = visit.isPickup() ? "model.shipments.pickups" : "model.shipments.deliveries";
            bill.add(key + ".cost", asked.cost());
            priceWindows(key + ".time_windows", asked.timeWindows(), route.visitStart(i), bill);
            if (charged.add(visit.shipmentIndex())) {
                bill.add(
                        "model.shipments.costs_per_vehicle",
                        request.shipmentOf(visit).costOn(route.vehicleIndex()));
            }
        }
    }

    private void priceTransitions(Route route, Vehicle vehicle, Bill bill) {
        Set<String> from = vehicle.start().tags();

        for (int i = 0; i < route.transitions().size(); i++) {
            if (route.isPlaceholder(i)) {
                continue;
            }
            Set<String> to = i < route.visits().size()
                    ? request.requestOf(route.visits().get(i)).tags()
                    : vehicle.end().tags();
            bill.add(
                    "model.transition_attributes",
                    transitionPrices.of(from, to, route.transitions().get(i).travelDistanceMeters()));
            bill.add("model.vroom_costs", matrixPrices.of(vehicle, from, to));
            from = to;
        }
    }

    private static double hoursOver(Duration excess) {
        return Math.max(0, Spans.hours(excess));
    }
}
