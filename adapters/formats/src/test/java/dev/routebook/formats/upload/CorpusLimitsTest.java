package dev.routebook.formats.upload;

import static dev.routebook.domain.finding.Code.BREAK_RULE;
import static dev.routebook.domain.finding.Code.CAPACITY;
import static dev.routebook.domain.finding.Code.DELAY_TOO_SHORT;
import static dev.routebook.domain.finding.Code.DETOUR_LIMIT;
import static dev.routebook.domain.finding.Code.DISTANCE_LIMIT;
import static dev.routebook.domain.finding.Code.DURATION_LIMIT;
import static dev.routebook.domain.finding.Code.FROZEN;
import static dev.routebook.domain.finding.Code.MANDATORY_MISSING;
import static dev.routebook.domain.finding.Code.PICKUP_TO_DELIVERY;
import static dev.routebook.domain.finding.Code.PRECEDENCE;
import static dev.routebook.domain.finding.Code.SHIPMENT_IGNORED;
import static dev.routebook.domain.finding.Code.SHIPMENT_TYPE;
import static dev.routebook.domain.finding.Code.TIME_WINDOW;
import static dev.routebook.domain.finding.Code.TOO_MANY_VEHICLES;
import static dev.routebook.domain.finding.Code.TRAVEL_TOO_SHORT;
import static dev.routebook.domain.finding.Code.VEHICLE_IGNORED;
import static dev.routebook.domain.finding.Code.VEHICLE_MUST_DRIVE;
import static dev.routebook.domain.finding.Code.VEHICLE_NOT_ALLOWED;
import static dev.routebook.domain.finding.Code.VISIT_TOO_SHORT;
import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.maps.routeoptimization.v1.BreakRule;
import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.maps.routeoptimization.v1.Shipment;
import com.google.maps.routeoptimization.v1.ShipmentModel;
import com.google.maps.routeoptimization.v1.ShipmentRoute;
import com.google.maps.routeoptimization.v1.ShipmentTypeIncompatibility;
import com.google.maps.routeoptimization.v1.ShipmentTypeRequirement;
import com.google.maps.routeoptimization.v1.TimeWindow;
import com.google.maps.routeoptimization.v1.Vehicle;
import com.google.protobuf.Duration;
import com.google.protobuf.Timestamp;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.plan.Plan;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.fixtures.Samples;
import dev.routebook.formats.input.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sets each hard limit of a real request to just what its plan uses, and then one unit tighter. What the plan uses is
 * read from Google's own classes, with none of Routebook's code.
 */
class CorpusLimitsTest {
    /** Changes the request, by {@code tighter} units past what the route uses. False if the route gives no occasion. */
    private interface Tightening {
        boolean apply(Case it, int tighter);
    }

    private record Limit(String name, Code code, Tightening tightening) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Solved(String name, OptimizeToursRequest request, OptimizeToursResponse response, Plan plan) {}

    private static List<Solved> corpus;

    @BeforeAll
    static void readCorpus() {
        // The largest would add only time.
        corpus = Samples.corpus().stream()
                .filter(sample -> sample.hasRequest() && sample.isCanonical() && sample.visits() < 300)
                .map(sample -> new Solved(
                        sample.name(),
                        Google.request(sample.request()),
                        Google.response(sample.response()),
                        Reading.plan(sample.response())))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aLimitThatIsJustMetFindsNothingAndOneUnitTighterFindsItsViolation(Limit limit) {
        int tried = 0;
        for (Solved solved : corpus) {
            Map<Code, Integer> untouched = violations(solved, solved.request);
            for (ShipmentRoute route : solved.response.getRoutesList().stream()
                    .filter(it -> it.getVisitsCount() > 0)
                    .limit(2)
                    .toList()) {
                Case met = new Case(solved, route);
                Case missed = new Case(solved, route);
                if (limit.tightening.apply(met, 0) && limit.tightening.apply(missed, 1)) {
                    tried++;
                    assertThat(violations(solved, met.request.build()))
                            .as(solved.name)
                            .isEqualTo(untouched);
                    assertThat(violations(solved, missed.request.build()).getOrDefault(limit.code, 0))
                            .as(solved.name)
                            .isGreaterThan(untouched.getOrDefault(limit.code, 0));
                }
            }
        }
        assertThat(tried).as("routes that could be tried").isPositive();
    }

    static Stream<Limit> limits() {
        return Stream.of(times(), loads(), lengths(), breaks(), rides(), legs(), choices())
                .flatMap(List::stream);
    }

    private static List<Limit> times() {
        return List.of(
                always(
                        "a visit's endTime",
                        TIME_WINDOW,
                        (it, by) -> it.asked(0).clearTimeWindows().addTimeWindows(until(it.start(0) - by))),
                always(
                        "a visit's startTime",
                        TIME_WINDOW,
                        (it, by) -> it.asked(0).clearTimeWindows().addTimeWindows(from(it.start(0) + by))),
                always(
                        "startTimeWindows",
                        TIME_WINDOW,
                        (it, by) -> it.vehicle().clearStartTimeWindows().addStartTimeWindows(from(it.start() + by))),
                always(
                        "endTimeWindows",
                        TIME_WINDOW,
                        (it, by) -> it.vehicle().clearEndTimeWindows().addEndTimeWindows(until(it.end() - by))),
                always(
                        "globalStartTime",
                        TIME_WINDOW,
                        (it, by) -> it.model()
                                .setGlobalStartTime(time(it.used()
                                                .mapToLong(route -> route.getVehicleStartTime()
                                                        .getSeconds())
                                                .min()
                                                .orElseThrow()
                                        + by))),
                always(
                        "globalEndTime",
                        TIME_WINDOW,
                        (it, by) -> it.model()
                                .setGlobalEndTime(time(it.used()
                                                .mapToLong(route -> route.getVehicleEndTime()
                                                        .getSeconds())
                                                .max()
                                                .orElseThrow()
                                        - by))),
                always(
                        "a visit's duration",
                        VISIT_TOO_SHORT,
                        (it, by) -> it.asked(0).clearVisitTypes().setDuration(span(it.stay(0) + by))),
                always("extraVisitDurationForVisitType", VISIT_TOO_SHORT, (it, by) -> {
                    it.asked(0).clearVisitTypes().addVisitTypes("slow").clearDuration();
                    it.vehicle().putExtraVisitDurationForVisitType("slow", span(it.stay(0) + by));
                }),
                when(
                        "precedenceRules",
                        PRECEDENCE,
                        it -> it.last() > 0,
                        (it, by) -> it.model()
                                .addPrecedenceRulesBuilder()
                                .setFirstIndex(it.visit(0).getShipmentIndex())
                                .setFirstIsDelivery(!it.visit(0).getIsPickup())
                                .setSecondIndex(it.visit(it.last()).getShipmentIndex())
                                .setSecondIsDelivery(!it.visit(it.last()).getIsPickup())
                                .setOffsetDuration(span(it.start(it.last()) - it.start(0) + by))));
    }

    private static List<Limit> loads() {
        return List.of(
                when(
                        "maxLoad",
                        CAPACITY,
                        it -> it.explainsLoads() && it.peak() > 0,
                        (it, by) -> it.limit(Vehicle.LoadLimit.newBuilder().setMaxLoad(it.peak() - by))),
                when(
                        "startLoadInterval.max",
                        CAPACITY,
                        it -> it.explainsLoads() && it.load(0) > 0,
                        (it, by) -> it.limit(Vehicle.LoadLimit.newBuilder()
                                .setStartLoadInterval(
                                        Vehicle.LoadLimit.Interval.newBuilder().setMax(it.load(0) - by)))),
                when(
                        "startLoadInterval.min",
                        CAPACITY,
                        it -> it.explainsLoads() && it.peak() > 0,
                        (it, by) -> it.limit(Vehicle.LoadLimit.newBuilder()
                                .setStartLoadInterval(
                                        Vehicle.LoadLimit.Interval.newBuilder().setMin(it.load(0) + by)))),
                when(
                        "endLoadInterval.max",
                        CAPACITY,
                        it -> it.explainsLoads() && it.load(it.last() + 1) > 0,
                        (it, by) -> it.limit(Vehicle.LoadLimit.newBuilder()
                                .setEndLoadInterval(
                                        Vehicle.LoadLimit.Interval.newBuilder().setMax(it.load(it.last() + 1) - by)))),
                when(
                        "endLoadInterval.min",
                        CAPACITY,
                        it -> it.explainsLoads() && it.peak() > 0,
                        (it, by) -> it.limit(Vehicle.LoadLimit.newBuilder()
                                .setEndLoadInterval(
                                        Vehicle.LoadLimit.Interval.newBuilder().setMin(it.load(it.last() + 1) + by)))),
                always("loadDemands that the route doesn't state", CAPACITY, (it, by) -> {
                    it.shipment(0)
                            .putLoadDemands(
                                    "pianos",
                                    Shipment.Load.newBuilder().setAmount(2 + by).build());
                    it.vehicle()
                            .putLoadLimits(
                                    "pianos",
                                    Vehicle.LoadLimit.newBuilder().setMaxLoad(2).build());
                }));
    }

    private static List<Limit> lengths() {
        return List.of(
                always(
                        "routeDurationLimit",
                        DURATION_LIMIT,
                        (it, by) -> it.vehicle()
                                .getRouteDurationLimitBuilder()
                                .setMaxDuration(span(it.end() - it.start() - by))),
                when(
                        "travelDurationLimit",
                        DURATION_LIMIT,
                        it -> it.travel() > 0,
                        (it, by) ->
                                it.vehicle().getTravelDurationLimitBuilder().setMaxDuration(span(it.travel() - by))),
                when(
                        "routeDistanceLimit",
                        DISTANCE_LIMIT,
                        it -> it.meters() > 0,
                        (it, by) -> it.vehicle().getRouteDistanceLimitBuilder().setMaxMeters(it.meters() - by)));
    }

    private static List<Limit> breaks() {
        Predicate<Case> rests = it -> it.route.getBreaksCount() > 0;
        return List.of(
                when(
                        "earliestStartTime",
                        BREAK_RULE,
                        rests,
                        (it, by) -> it.firstBreak()
                                .setEarliestStartTime(time(
                                        it.route.getBreaks(0).getStartTime().getSeconds() + by))),
                when(
                        "latestStartTime",
                        BREAK_RULE,
                        rests,
                        (it, by) -> it.firstBreak()
                                .setLatestStartTime(time(
                                        it.route.getBreaks(0).getStartTime().getSeconds() - by))),
                when(
                        "minDuration",
                        BREAK_RULE,
                        rests,
                        (it, by) -> it.firstBreak()
                                .setMinDuration(
                                        span(it.route.getBreaks(0).getDuration().getSeconds() + by))),
                always(
                        "maxInterBreakDuration",
                        BREAK_RULE,
                        (it, by) -> it.vehicle()
                                .getBreakRuleBuilder()
                                .addFrequencyConstraintsBuilder()
                                .setMaxInterBreakDuration(span(it.longestStint() - by))));
    }

    private static List<Limit> rides() {
        Predicate<Case> hasRide =
                it -> it.delivery() > 0 && it.visit(it.delivery()).hasDetour() && it.direct() > 0;
        return List.of(
                when(
                        "pickupToDeliveryTimeLimit",
                        PICKUP_TO_DELIVERY,
                        hasRide,
                        (it, by) -> it.shipment(it.delivery()).setPickupToDeliveryTimeLimit(span(it.ride() - by))),
                when(
                        "pickupToDeliveryAbsoluteDetourLimit",
                        DETOUR_LIMIT,
                        hasRide,
                        (it, by) -> it.shipment(it.delivery())
                                .setPickupToDeliveryAbsoluteDetourLimit(span(it.ride() - it.direct() - by))),
                // Google rounds the product up, so half a second under the ride still allows it.
                when(
                        "pickupToDeliveryRelativeDetourLimit",
                        DETOUR_LIMIT,
                        hasRide,
                        (it, by) -> it.shipment(it.delivery())
                                .setPickupToDeliveryRelativeDetourLimit((it.ride() - by - 0.5) / it.direct() - 1)));
    }

    private static List<Limit> legs() {
        return List.of(
                always("a transition's delay", DELAY_TOO_SHORT, (it, by) -> {
                    it.vehicle().addStartTags("here");
                    it.asked(0).addTags("there");
                    it.model()
                            .clearTransitionAttributes()
                            .addTransitionAttributesBuilder()
                            .setSrcTag("here")
                            .setDstTag("there")
                            .setDelay(span(it.route
                                            .getTransitions(0)
                                            .getDelayDuration()
                                            .getSeconds()
                                    + by));
                }),
                when(
                        "a transition's distanceLimit",
                        DISTANCE_LIMIT,
                        it -> it.route.getTransitions(0).getTravelDistanceMeters() > 0,
                        (it, by) -> {
                            it.vehicle().addStartTags("here");
                            it.model()
                                    .addTransitionAttributesBuilder()
                                    .setSrcTag("here")
                                    .setExcludedDstTag("nowhere")
                                    .getDistanceLimitBuilder()
                                    .setMaxMeters(
                                            (long) it.route.getTransitions(0).getTravelDistanceMeters() - by);
                        }),
                always("durationDistanceMatrices", TRAVEL_TOO_SHORT, (it, by) -> {
                    it.vehicle().addStartTags("here").clearTravelDurationMultiple();
                    it.asked(0).addTags("there");
                    it.model()
                            .addDurationDistanceMatrixSrcTags("here")
                            .addDurationDistanceMatrixDstTags("there")
                            .addDurationDistanceMatricesBuilder()
                            .addRowsBuilder()
                            .addDurations(span(it.route
                                            .getTransitions(0)
                                            .getTravelDuration()
                                            .getSeconds()
                                    + by));
                }));
    }

    private static List<Limit> choices() {
        return List.of(
                when(
                        "allowedVehicleIndices",
                        VEHICLE_NOT_ALLOWED,
                        it -> it.shipment(0).getAllowedVehicleIndicesCount() == 0,
                        (it, by) -> it.shipment(0).addAllowedVehicleIndices(it.route.getVehicleIndex() + by)),
                when(
                        "maxActiveVehicles",
                        TOO_MANY_VEHICLES,
                        it -> it.active() > 1,
                        (it, by) -> it.model().setMaxActiveVehicles(it.active() - by)),
                always(
                        "a vehicle's ignore",
                        VEHICLE_IGNORED,
                        (it, by) -> it.vehicle().setIgnore(by > 0)),
                always(
                        "a shipment's ignore",
                        SHIPMENT_IGNORED,
                        (it, by) -> it.shipment(0).setIgnore(by > 0)),
                always(
                        "usedIfRouteIsEmpty",
                        VEHICLE_MUST_DRIVE,
                        (it, by) -> it.model().addVehiclesBuilder().setUsedIfRouteIsEmpty(by > 0)),
                always("a mandatory shipment", MANDATORY_MISSING, (it, by) -> {
                    Shipment.Builder added =
                            it.model().addShipmentsBuilder().addDeliveries(Shipment.VisitRequest.getDefaultInstance());
                    if (by == 0) {
                        added.setPenaltyCost(1);
                    }
                }),
                when(
                        "shipmentTypeIncompatibilities",
                        SHIPMENT_TYPE,
                        it -> it.other() > 0 && it.isUntyped(),
                        (it, by) -> {
                            it.shipment(0).setShipmentType("fish");
                            it.shipment(it.other()).setShipmentType(by == 0 ? "fish" : "soap");
                            it.model()
                                    .addShipmentTypeIncompatibilitiesBuilder()
                                    .addTypes("fish")
                                    .addTypes("soap")
                                    .setIncompatibilityMode(
                                            ShipmentTypeIncompatibility.IncompatibilityMode
                                                    .NOT_PERFORMED_BY_SAME_VEHICLE);
                        }),
                when("shipmentTypeRequirements", SHIPMENT_TYPE, it -> it.other() > 0 && it.isUntyped(), (it, by) -> {
                    it.shipment(0).setShipmentType("fish");
                    it.shipment(it.other()).setShipmentType(by == 0 ? "ice" : "soap");
                    it.model()
                            .addShipmentTypeRequirementsBuilder()
                            .addDependentShipmentTypes("fish")
                            .addRequiredShipmentTypeAlternatives("ice")
                            .setRequirementMode(ShipmentTypeRequirement.RequirementMode.PERFORMED_BY_SAME_VEHICLE);
                }),
                always(
                        "injectedSolutionConstraint",
                        FROZEN,
                        (it, by) -> it.request
                                .setInterpretInjectedSolutionsUsingLabels(false)
                                .getInjectedSolutionConstraintBuilder()
                                .addRoutes(it.route.toBuilder()
                                        .setVisits(0, it.visit(0).toBuilder().setStartTime(time(it.start(0) + by))))));
    }

    private static Limit always(String name, Code code, BiConsumer<Case, Integer> change) {
        return when(name, code, it -> true, change);
    }

    private static Limit when(String name, Code code, Predicate<Case> applies, BiConsumer<Case, Integer> change) {
        return new Limit(name, code, (it, tighter) -> {
            if (!applies.test(it)) {
                return false;
            }
            change.accept(it, tighter);
            return true;
        });
    }

    private static Map<Code, Integer> violations(Solved solved, OptimizeToursRequest request) {
        Map<Code, Integer> counts = new HashMap<>(verdictOn(
                        solved.plan,
                        Reading.READER
                                .request(Bytes.of(Google.json(request).getBytes(UTF_8)), Optional::empty)
                                .model())
                .findings()
                .counts());
        counts.keySet().removeIf(code -> code.severity() == Severity.WARNING);
        return counts;
    }

    private static Timestamp time(long second) {
        return Timestamp.newBuilder().setSeconds(second).build();
    }

    private static Duration span(long seconds) {
        return Duration.newBuilder().setSeconds(seconds).build();
    }

    private static TimeWindow from(long second) {
        return TimeWindow.newBuilder().setStartTime(time(second)).build();
    }

    private static TimeWindow until(long second) {
        return TimeWindow.newBuilder().setEndTime(time(second)).build();
    }

    /** One route of a real plan, what it uses, and its request to change. Visits go by their place on the route. */
    private static final class Case {
        final OptimizeToursRequest.Builder request;
        final ShipmentRoute route;
        private final OptimizeToursResponse response;

        Case(Solved solved, ShipmentRoute route) {
            this.request = solved.request.toBuilder();
            this.response = solved.response;
            this.route = route;
        }

        ShipmentModel.Builder model() {
            return request.getModelBuilder();
        }

        Vehicle.Builder vehicle() {
            return model().getVehiclesBuilder(route.getVehicleIndex());
        }

        ShipmentRoute.Visit visit(int at) {
            return route.getVisits(at);
        }

        Shipment.Builder shipment(int at) {
            return model().getShipmentsBuilder(visit(at).getShipmentIndex());
        }

        Shipment.VisitRequest.Builder asked(int at) {
            int alternative = visit(at).getVisitRequestIndex();
            return visit(at).getIsPickup()
                    ? shipment(at).getPickupsBuilder(alternative)
                    : shipment(at).getDeliveriesBuilder(alternative);
        }

        BreakRule.BreakRequest.Builder firstBreak() {
            return vehicle().getBreakRuleBuilder().getBreakRequestsBuilder(0);
        }

        void limit(Vehicle.LoadLimit.Builder limit) {
            vehicle().putLoadLimits(loadType(), limit.build());
        }

        Stream<ShipmentRoute> used() {
            return response.getRoutesList().stream().filter(it -> it.getTransitionsCount() > 0);
        }

        int active() {
            return (int) used().filter(it -> it.getVisitsCount() > 0).count();
        }

        boolean isUntyped() {
            return model().getShipmentsList().stream()
                    .allMatch(it -> it.getShipmentType().isEmpty());
        }

        int last() {
            return route.getVisitsCount() - 1;
        }

        long start() {
            return route.getVehicleStartTime().getSeconds();
        }

        long end() {
            return route.getVehicleEndTime().getSeconds();
        }

        long start(int at) {
            return visit(at).getStartTime().getSeconds();
        }

        long stay(int at) {
            return route.getTransitions(at + 1).getStartTime().getSeconds() - start(at);
        }

        long travel() {
            return route.getTransitionsList().stream()
                    .mapToLong(leg -> leg.getTravelDuration().getSeconds())
                    .sum();
        }

        long meters() {
            return (long) Math.ceil(route.getTransitionsList().stream()
                    .mapToDouble(ShipmentRoute.Transition::getTravelDistanceMeters)
                    .sum());
        }

        long load(int leg) {
            return route.getTransitions(leg)
                    .getVehicleLoadsOrDefault(loadType(), ShipmentRoute.VehicleLoad.getDefaultInstance())
                    .getAmount();
        }

        /** The merged plans' loads are another model's, and say nothing of what these orders weigh. */
        boolean explainsLoads() {
            return IntStream.rangeClosed(0, last())
                    .allMatch(at -> load(at + 1) - load(at)
                            == visit(at)
                                    .getLoadDemandsOrDefault(loadType(), Shipment.Load.getDefaultInstance())
                                    .getAmount());
        }

        long peak() {
            return IntStream.rangeClosed(0, last() + 1)
                    .mapToLong(this::load)
                    .max()
                    .orElseThrow();
        }

        long longestStint() {
            long longest = 0;
            long from = start();
            for (ShipmentRoute.Break rest : route.getBreaksList()) {
                longest = Math.max(longest, Math.min(end(), rest.getStartTime().getSeconds()) - from);
                from = Math.max(
                        start(),
                        rest.getStartTime().getSeconds() + rest.getDuration().getSeconds());
            }
            return Math.max(longest, end() - from);
        }

        /** The first visit of another shipment than the first's, or -1. */
        int other() {
            return IntStream.rangeClosed(0, last())
                    .filter(at -> visit(at).getShipmentIndex() != visit(0).getShipmentIndex())
                    .findFirst()
                    .orElse(-1);
        }

        /** The last delivery that has a pickup, or -1. */
        int delivery() {
            return IntStream.rangeClosed(0, last())
                    .filter(at -> !visit(at).getIsPickup() && pickupOf(at) < at)
                    .max()
                    .orElse(-1);
        }

        long ride() {
            return start(delivery()) - start(pickupOf(delivery()));
        }

        long direct() {
            return ride()
                    - stay(pickupOf(delivery()))
                    - visit(delivery()).getDetour().getSeconds();
        }

        private int pickupOf(int delivery) {
            return IntStream.rangeClosed(0, delivery)
                    .filter(at ->
                            visit(at).getShipmentIndex() == visit(delivery).getShipmentIndex())
                    .findFirst()
                    .orElseThrow();
        }

        private String loadType() {
            return route.getTransitions(0).getVehicleLoadsMap().keySet().stream()
                    .sorted()
                    .findFirst()
                    .orElse("none");
        }
    }
}
