package dev.routebook.formats.solvers;

import com.google.maps.routeoptimization.v1.BreakRule;
import com.google.maps.routeoptimization.v1.DistanceLimit;
import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.maps.routeoptimization.v1.Shipment;
import com.google.maps.routeoptimization.v1.ShipmentModel;
import com.google.maps.routeoptimization.v1.ShipmentRoute;
import com.google.maps.routeoptimization.v1.TimeWindow;
import com.google.maps.routeoptimization.v1.Vehicle;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What Google demands of a request, applied to what its own parser has read. A rule in capitals has that name in Google's
 * list of validation errors, and the others are from the comments of its {@code .proto}.
 */
public final class GooglesRules {
    private static final long YEAR = 31_536_000;

    private final OptimizeToursRequest request;
    private final ShipmentModel model;
    private final long start;
    private final long end;
    private final Set<String> broken = new LinkedHashSet<>();

    private GooglesRules(OptimizeToursRequest request) {
        this.request = request;
        this.model = request.getModel();
        this.start = model.getGlobalStartTime().getSeconds();
        this.end = model.hasGlobalEndTime() ? model.getGlobalEndTime().getSeconds() : YEAR;
    }

    /** A field that Google doesn't have breaks a rule too. */
    public static List<String> brokenBy(String json) {
        OptimizeToursRequest.Builder request = OptimizeToursRequest.newBuilder();
        try {
            JsonFormat.parser().merge(json, request);
        } catch (InvalidProtocolBufferException unreadable) {
            return List.of(unreadable.getMessage());
        }
        return brokenBy(request.build());
    }

    public static List<String> brokenBy(OptimizeToursRequest request) {
        GooglesRules rules = new GooglesRules(request);
        rules.everyValue(request);
        rules.model();
        rules.matrices();
        rules.injected(request.getInjectedFirstSolutionRoutesList());
        rules.injected(request.getInjectedSolutionConstraint().getRoutesList());
        return List.copyOf(rules.broken);
    }

    private void everyValue(Message message) {
        message.getAllFields().forEach((field, value) -> {
            require(!field.getName().equals("nanos"), "times are whole seconds");
            for (Object one : value instanceof List<?> list ? list : List.of(value)) {
                if (one instanceof Message part && !(part instanceof ShipmentRoute)) {
                    everyValue(part);
                } else if (one instanceof Number number && !(message instanceof com.google.type.LatLng)) {
                    require(
                            number.doubleValue() >= 0 || field.getName().equals("seconds"),
                            field.getName() + " isn't negative");
                }
            }
        });
    }

    private void model() {
        require(0 <= start && start < end, "SHIPMENT_MODEL_GLOBAL_START_TIME_AFTER_GLOBAL_END_TIME");
        require(end - start <= YEAR, "SHIPMENT_MODEL_GLOBAL_DURATION_TOO_LONG");
        require(
                !model.hasMaxActiveVehicles() || model.getMaxActiveVehicles() > 0,
                "SHIPMENT_MODEL_MAX_ACTIVE_VEHICLES_NOT_POSITIVE");
        require(
                !request.getUseGeodesicDistances() || request.getGeodesicMetersPerSecond() >= 1,
                "REQUEST_OPTIONS_GEODESIC_METERS_PER_SECOND_TOO_SMALL");
        model.getShipmentsList().forEach(this::shipment);
        model.getVehiclesList().forEach(this::vehicle);
        require(
                model.getShipmentTypeRequirementsCount() == 0
                        || model.getShipmentsList().stream().noneMatch(Shipment::getIgnore),
                "no shipment is ignored beside type requirements");
        model.getPrecedenceRulesList().forEach(rule -> {
            require(rule.hasFirstIndex() && rule.hasSecondIndex(), "PRECEDENCE_RULE_MISSING_FIRST_INDEX");
            require(
                    has(rule.getFirstIndex(), rule.getFirstIsDelivery()),
                    "PRECEDENCE_RULE_INEXISTENT_FIRST_VISIT_REQUEST");
            require(
                    has(rule.getSecondIndex(), rule.getSecondIsDelivery()),
                    "PRECEDENCE_RULE_INEXISTENT_SECOND_VISIT_REQUEST");
        });
        model.getTransitionAttributesList().forEach(rule -> {
            span(rule.getDelay(), "TRANSITION_ATTRIBUTES_DELAY_DURATION");
            require(
                    !rule.getDistanceLimit().hasMaxMeters(),
                    "TRANSITION_ATTRIBUTES_DISTANCE_LIMIT_MAX_METERS_UNSUPPORTED");
            distance(rule.getDistanceLimit());
        });
    }

    private boolean has(int shipment, boolean isDelivery) {
        return shipment < model.getShipmentsCount()
                && (isDelivery
                                ? model.getShipments(shipment).getDeliveriesCount()
                                : model.getShipments(shipment).getPickupsCount())
                        > 0;
    }

    private void shipment(Shipment it) {
        require(it.getPickupsCount() + it.getDeliveriesCount() > 0, "SHIPMENT_NO_PICKUP_NO_DELIVERY");
        require(
                (it.getPickupsCount() > 0 && it.getDeliveriesCount() > 0)
                        || !(it.hasPickupToDeliveryTimeLimit()
                                || it.hasPickupToDeliveryAbsoluteDetourLimit()
                                || it.hasPickupToDeliveryRelativeDetourLimit()),
                "SHIPMENT_PD_LIMIT_WITHOUT_PICKUP_AND_DELIVERY");
        span(it.getPickupToDeliveryTimeLimit(), "SHIPMENT_PD_TIME_LIMIT_DURATION");
        span(it.getPickupToDeliveryAbsoluteDetourLimit(), "SHIPMENT_PD_ABSOLUTE_DETOUR_LIMIT_DURATION");
        vehicleIndices(it.getAllowedVehicleIndicesList(), "ALLOWED_VEHICLE_INDEX");
        vehicleIndices(it.getCostsPerVehicleIndicesList(), "COST_FOR_VEHICLE_INDEX");
        require(
                it.getCostsPerVehicleIndicesCount() > 0
                        || it.getCostsPerVehicleCount() == 0
                        || it.getCostsPerVehicleCount() == model.getVehiclesCount(),
                "SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITHOUT_INDEX");
        require(
                it.getCostsPerVehicleIndicesCount() == 0
                        || it.getCostsPerVehicleIndicesCount() == it.getCostsPerVehicleCount(),
                "SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITH_INDEX");
        Stream.concat(it.getPickupsList().stream(), it.getDeliveriesList().stream())
                .forEach(visit -> {
                    windows(visit.getTimeWindowsList());
                    span(visit.getDuration(), "VISIT_REQUEST_DURATION");
                    tags(visit.getTagsList());
                    require(!(visit.hasArrivalLocation() && visit.hasArrivalWaypoint()), "a place is given once");
                    boolean hasPlace = visit.hasArrivalLocation() || visit.hasArrivalWaypoint();
                    require(
                            hasMatrices()
                                    ? !hasPlace && !visit.hasDepartureLocation() && !visit.hasDepartureWaypoint()
                                    : hasPlace,
                            "a visit has a place, unless there are matrices");
                    require(
                            !hasMatrices()
                                    || (matches(visit.getTagsList(), true) && matches(visit.getTagsList(), false)),
                            "a visit has one source and one destination tag");
                });
    }

    private void vehicleIndices(List<Integer> indices, String name) {
        require(indices.stream().allMatch(i -> i < model.getVehiclesCount()), "SHIPMENT_" + name + "_OUT_OF_BOUNDS");
        require(Set.copyOf(indices).size() == indices.size(), "SHIPMENT_DUPLICATE_" + name);
    }

    private void vehicle(Vehicle it) {
        windows(it.getStartTimeWindowsList());
        windows(it.getEndTimeWindowsList());
        tags(it.getStartTagsList());
        tags(it.getEndTagsList());
        require(!(it.getIgnore() && it.getUsedIfRouteIsEmpty()), "VEHICLE_IGNORED_WITH_USED_IF_ROUTE_IS_EMPTY");
        require(
                !it.hasTravelDurationMultiple()
                        || (it.getTravelDurationMultiple() >= 0.001 && it.getTravelDurationMultiple() <= 1000),
                "VEHICLE_INVALID_TRAVEL_DURATION_MULTIPLE");
        require(!(it.hasStartLocation() && it.hasStartWaypoint()), "a place is given once");
        require(
                it.getIgnore() || first(it.getStartTimeWindowsList()) <= last(it.getEndTimeWindowsList()),
                "a vehicle can end after it starts");
        require(
                !it.getRouteDurationLimit().hasMaxDuration()
                        || first(it.getEndTimeWindowsList()) - last(it.getStartTimeWindowsList())
                                <= it.getRouteDurationLimit().getMaxDuration().getSeconds(),
                "VEHICLE_MINIMUM_DURATION_LONGER_THAN_DURATION_LIMIT");
        it.getExtraVisitDurationForVisitTypeMap()
                .values()
                .forEach(extra -> span(extra, "VEHICLE_EXTRA_VISIT_DURATION"));
        it.getLoadLimitsMap().values().forEach(this::load);
        duration(it.getRouteDurationLimit());
        duration(it.getTravelDurationLimit());
        distance(it.getRouteDistanceLimit());
        if (it.hasBreakRule()) {
            breaks(it.getBreakRule());
        }
        if (hasMatrices()) {
            require(
                    !(it.hasStartLocation() || it.hasStartWaypoint() || it.hasEndLocation() || it.hasEndWaypoint()),
                    "a vehicle has no place beside matrices");
            require(
                    matches(it.getStartTagsList(), true) && matches(it.getEndTagsList(), false),
                    "a vehicle has one source and one destination tag");
            require(
                    model.getDurationDistanceMatricesList().stream()
                                    .filter(matrix ->
                                            matrix.getVehicleStartTag().isEmpty()
                                                    || it.getStartTagsList().contains(matrix.getVehicleStartTag()))
                                    .count()
                            == 1,
                    "a vehicle has one matrix");
        }
    }

    private void load(Vehicle.LoadLimit limit) {
        long max = limit.hasMaxLoad() ? limit.getMaxLoad() : Long.MAX_VALUE;
        require(limit.getSoftMaxLoad() <= max, "LOAD_LIMIT_SOFT_MAX_ABOVE_MAX");
        require(
                limit.getSoftMaxLoad() == 0 || limit.getCostPerUnitAboveSoftMax() > 0,
                "LOAD_LIMIT_SOFT_MAX_WITHOUT_COST_ABOVE_SOFT_MAX");
        require(
                limit.getSoftMaxLoad() > 0 || limit.getCostPerUnitAboveSoftMax() == 0,
                "LOAD_LIMIT_COST_ABOVE_SOFT_MAX_WITHOUT_SOFT_MAX");
        for (Vehicle.LoadLimit.Interval interval : List.of(limit.getStartLoadInterval(), limit.getEndLoadInterval())) {
            require(!interval.hasMax() || interval.getMin() <= interval.getMax(), "INTERVAL_MIN_EXCEEDS_MAX");
            require(interval.getMin() <= max && interval.getMax() <= max, "INTERVAL_MAX_EXCEEDS_CAPACITY");
        }
    }

    private void duration(Vehicle.DurationLimit limit) {
        long max = limit.hasMaxDuration() ? limit.getMaxDuration().getSeconds() : Long.MAX_VALUE;
        span(limit.getMaxDuration(), "DURATION_LIMIT_MAX_DURATION");
        span(limit.getSoftMaxDuration(), "DURATION_LIMIT_SOFT_MAX_DURATION");
        require(
                !limit.hasSoftMaxDuration() || limit.getSoftMaxDuration().getSeconds() < max,
                "DURATION_LIMIT_SOFT_MAX_LARGER_THAN_MAX");
        require(
                limit.hasSoftMaxDuration() == limit.hasCostPerHourAfterSoftMax(),
                "DURATION_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX");
        if (limit.hasQuadraticSoftMaxDuration() && limit.hasMaxDuration()) {
            long range = max - limit.getQuadraticSoftMaxDuration().getSeconds();
            require(range > 0 && range <= 86_400, "DURATION_LIMIT_QUADRATIC_SOFT_MAX_LARGER_THAN_MAX");
        }
    }

    private void distance(DistanceLimit limit) {
        require(
                !limit.hasMaxMeters() || !limit.hasSoftMaxMeters() || limit.getSoftMaxMeters() < limit.getMaxMeters(),
                "DISTANCE_LIMIT_SOFT_MAX_LARGER_THAN_MAX");
        require(
                limit.hasSoftMaxMeters() == limit.hasCostPerKilometerAboveSoftMax(),
                "DISTANCE_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX");
    }

    private void breaks(BreakRule rule) {
        require(rule.getBreakRequestsCount() + rule.getFrequencyConstraintsCount() > 0, "BREAK_RULE_EMPTY");
        long free = start;
        for (BreakRule.BreakRequest rest : rule.getBreakRequestsList()) {
            long earliest = rest.getEarliestStartTime().getSeconds();
            long latest = rest.getLatestStartTime().getSeconds();
            long length = rest.getMinDuration().getSeconds();
            require(length > 0, "BREAK_REQUEST_UNSPECIFIED_DURATION");
            require(
                    rest.hasEarliestStartTime() && rest.hasLatestStartTime(),
                    "BREAK_REQUEST_UNSPECIFIED_EARLIEST_START_TIME");
            require(earliest <= latest, "BREAK_REQUEST_LATEST_START_TIME_BEFORE_EARLIEST_START_TIME");
            require(start <= earliest, "BREAK_REQUEST_EARLIEST_START_TIME_BEFORE_GLOBAL_START_TIME");
            require(latest + length <= end, "BREAK_REQUEST_LATEST_END_TIME_AFTER_GLOBAL_END_TIME");
            require(free <= latest, "BREAK_REQUEST_NON_SCHEDULABLE");
            free = Math.max(free, earliest) + length;
        }
        rule.getFrequencyConstraintsList().forEach(stint -> {
            span(stint.getMinBreakDuration(), "BREAK_FREQUENCY_MIN_BREAK_DURATION");
            span(stint.getMaxInterBreakDuration(), "BREAK_FREQUENCY_MAX_INTER_BREAK_DURATION");
        });
    }

    private void windows(List<TimeWindow> windows) {
        long previous = start - 2;
        for (TimeWindow it : windows) {
            long opens = first(List.of(it));
            long closes = last(List.of(it));
            require(opens <= closes, "TIME_WINDOW_START_TIME_AFTER_END_TIME");
            require(start <= opens && closes <= end, "TIME_WINDOW_OUTSIDE_GLOBAL_TIME_WINDOW");
            require(previous + 1 < opens, "TIME_WINDOW_OVERLAPPING_ADJACENT_OR_EARLIER_THAN_PREVIOUS");
            require(
                    !it.hasSoftStartTime()
                            || (opens <= it.getSoftStartTime().getSeconds()
                                    && it.getSoftStartTime().getSeconds() <= closes),
                    "TIME_WINDOW_START_TIME_AFTER_SOFT_START_TIME");
            require(
                    !it.hasSoftEndTime()
                            || (opens <= it.getSoftEndTime().getSeconds()
                                    && it.getSoftEndTime().getSeconds() <= closes),
                    "TIME_WINDOW_SOFT_END_TIME_AFTER_END_TIME");
            require(
                    it.hasSoftStartTime() == it.hasCostPerHourBeforeSoftStartTime()
                            && it.hasSoftEndTime() == it.hasCostPerHourAfterSoftEndTime(),
                    "TIME_WINDOW_SOFT_END_TIME_WITHOUT_COST_AFTER_SOFT_END_TIME");
            require(
                    windows.size() == 1 || !(it.hasSoftStartTime() || it.hasSoftEndTime()),
                    "TIME_WINDOW_COST_AFTER_SOFT_END_TIME_SET_AND_MULTIPLE_WINDOWS");
            previous = closes;
        }
    }

    private void matrices() {
        tags(model.getDurationDistanceMatrixSrcTagsList());
        tags(model.getDurationDistanceMatrixDstTagsList());
        require(
                hasMatrices() == (model.getDurationDistanceMatrixSrcTagsCount() > 0)
                        && !(hasMatrices() && request.getUseGeodesicDistances()),
                "matrices have tags, and no geodesic distances");
        boolean needsMeters = model.getVehiclesList().stream()
                .anyMatch(it -> it.getCostPerKilometer() > 0 || it.hasRouteDistanceLimit());
        for (ShipmentModel.DurationDistanceMatrix matrix : model.getDurationDistanceMatricesList()) {
            require(
                    matrix.getRowsCount() == model.getDurationDistanceMatrixSrcTagsCount(),
                    "a matrix has a row for each source");
            for (ShipmentModel.DurationDistanceMatrix.Row row : matrix.getRowsList()) {
                require(
                        row.getDurationsCount() == model.getDurationDistanceMatrixDstTagsCount(),
                        "a row has a duration for each destination");
                require(
                        row.getMetersCount() == row.getDurationsCount() || (row.getMetersCount() == 0 && !needsMeters),
                        "a row has meters if anything refers to them");
                row.getDurationsList().forEach(cell -> span(cell, "DURATION_SECONDS_MATRIX_DURATION"));
            }
        }
    }

    private void injected(List<ShipmentRoute> routes) {
        Set<Integer> vehicles = new HashSet<>();
        Set<Integer> shipments = new HashSet<>();
        for (ShipmentRoute route : routes) {
            require(
                    route.getVehicleIndex() < model.getVehiclesCount() && vehicles.add(route.getVehicleIndex()),
                    "an injected vehicle exists, and is there once");
            Map<Integer, List<Boolean>> kinds = new HashMap<>();
            long time = route.getVehicleStartTime().getSeconds();
            for (ShipmentRoute.Visit visit : route.getVisitsList()) {
                kinds.computeIfAbsent(visit.getShipmentIndex(), first -> new ArrayList<>())
                        .add(visit.getIsPickup());
                require(
                        time <= visit.getStartTime().getSeconds()
                                && visit.getStartTime().getNanos() == 0,
                        "injected times are whole seconds, in order");
                time = visit.getStartTime().getSeconds();
            }
            kinds.forEach((index, visits) -> {
                Shipment it = model.getShipments(index);
                require(shipments.add(index), "an injected shipment is on one route");
                require(
                        visits.equals(Stream.of(true, false)
                                .filter(isPickup -> has(index, !isPickup))
                                .toList()),
                        "an injected shipment has its pickup and then its delivery");
                require(
                        it.getAllowedVehicleIndicesCount() == 0
                                || it.getAllowedVehicleIndicesList().contains(route.getVehicleIndex()),
                        "an injected shipment is on an allowed vehicle");
            });
        }
    }

    private boolean hasMatrices() {
        return model.getDurationDistanceMatricesCount() > 0;
    }

    private boolean matches(List<String> tags, boolean asSource) {
        return tags.stream()
                        .filter(
                                (asSource
                                                ? model.getDurationDistanceMatrixSrcTagsList()
                                                : model.getDurationDistanceMatrixDstTagsList())::contains)
                        .count()
                == 1;
    }

    private void tags(List<String> tags) {
        require(!tags.contains("") && Set.copyOf(tags).size() == tags.size(), "no tag is empty or repeated");
    }

    private void span(com.google.protobuf.Duration span, String name) {
        require(span.getSeconds() >= 0, name + "_NEGATIVE_OR_NAN");
        require(span.getSeconds() <= end - start, name + "_EXCEEDS_GLOBAL_DURATION");
    }

    private long first(List<TimeWindow> windows) {
        return windows.isEmpty() || !windows.get(0).hasStartTime()
                ? start
                : windows.get(0).getStartTime().getSeconds();
    }

    private long last(List<TimeWindow> windows) {
        return windows.isEmpty() || !windows.get(windows.size() - 1).hasEndTime()
                ? end
                : windows.get(windows.size() - 1).getEndTime().getSeconds();
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            broken.add(rule);
        }
    }
}
