package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.change.day.PlanForecasts;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.day.OrderProgress;
import dev.routebook.domain.day.Orders;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says how a plan's orders stand. A time of {@code null} is now. */
@Singleton
public final class ReadOrders {
    private static final int BYTES_PER_ORDER = 100;
    private static final int BYTES_PER_LISTED_ORDER = 2_000;

    /**
     * @param routeId {@code null} if it is on no route, and its vehicle's label is then empty
     * @param positions of its stops, as far as they are known
     */
    public record Found(
            OrderProgress order,
            @Nullable UUID routeId,
            String vehicleLabel,
            StoredDetails kept,
            List<Attachment> attachments,
            Map<VisitKey, LatLng> positions) {
        /** What its details require, and its last stop was served without. */
        public List<Requirement> missingProof() {
            return order.stage() != Stage.DONE
                    ? List.of()
                    : order.attempts().stream()
                            .map(OrderProgress.Try::attempt)
                            .filter(it -> it.state() == StopState.SUCCEEDED)
                            .reduce((one, later) ->
                                    later.stop().isPickup() && !one.stop().isPickup() ? one : later)
                            .map(last -> kept.details()
                                    .missingFrom(
                                            last.proof(),
                                            attachments.stream()
                                                    .filter(it -> it.stop().equals(last.stop()))
                                                    .map(Attachment::meets)
                                                    .collect(Collectors.toSet())))
                            .orElse(List.of());
        }
    }

    /** @param counts of all the plan's orders, whatever was asked for */
    public record Listing(Page<Found> orders, Map<Stage, Long> counts) {}

    /** @param stages any of these, or any at all if there are none */
    public record Filter(Set<Stage> stages, @Nullable Integer vehicleIndex) {
        private boolean wants(Stage stage, @Nullable Integer vehicle) {
            return (stages.isEmpty() || stages.contains(stage))
                    && (vehicleIndex == null || vehicleIndex.equals(vehicle));
        }
    }

    private final OpenPlans open;
    private final PlanDays days;
    private final PlanForecasts forecasts;
    private final MemoryBudget budget;
    private final Clock clock;
    private final DetailsStore details;
    private final AttachmentStore attachments;

    public ReadOrders(
            OpenPlans open,
            PlanDays days,
            PlanForecasts forecasts,
            MemoryBudget budget,
            Clock clock,
            DetailsStore details,
            AttachmentStore attachments) {
        this.details = details;
        this.attachments = attachments;
        this.open = open;
        this.days = days;
        this.forecasts = forecasts;
        this.budget = budget;
        this.clock = clock;
    }

    /** By shipment index. */
    @Measured(UseCase.READ_ORDERS)
    public Listing ofPlan(Caller caller, UUID id, Filter filter, @Nullable Instant at, PageRequest page) {
        int after = indexIn(page.token());
        Moment moment = Moment.of(at, clock.instant());
        OpenPlan plan = open.newest(caller, id);
        PlanFacts facts = days.factsOf(plan);
        List<Route> routes = plan.plan().routes();
        Map<Stage, Long> counts = new EnumMap<>(Stage.class);
        SortedSet<Integer> wanted = new TreeSet<>();
        BiConsumer<Map<Integer, Stage>, @Nullable Integer> note =
                (stages, vehicle) -> stages.forEach((index, stage) -> {
                    counts.merge(stage, 1L, Long::sum);
                    if (index > after
                            && filter.wants(stage, vehicle)
                            && wanted.add(index)
                            && wanted.size() > page.size() + 1) {
                        wanted.remove(wanted.last());
                    }
                });
        Request request = plan.request();
        budget.reserve((long) BYTES_PER_ORDER
                        * (request == null
                                ? plan.plan().skippedShipments().size()
                                : request.shipments().size())
                + (long) BYTES_PER_LISTED_ORDER * page.size());
        forecasts
                .eachRoute(
                        plan,
                        facts,
                        moment,
                        Route::isUsed,
                        (day, position) -> Map.entry(
                                routes.get(position).vehicleIndex(),
                                day.orders().stagesOn(routes.get(position))))
                .forEach(route -> note.accept(route.getValue(), route.getKey()));
        note.accept(days.with(plan, facts, moment, day -> day.orders().stagesOffRoutes()), null);
        return new Listing(
                Page.of(found(plan, facts, moment, wanted), page, last -> Integer.toString(last.order.shipmentIndex())),
                counts);
    }

    @Measured(UseCase.READ_ORDERS)
    public Found one(Caller caller, UUID id, int shipmentIndex, @Nullable Instant at) {
        OpenPlan plan = open.newest(caller, id);
        return found(plan, days.factsOf(plan), Moment.of(at, clock.instant()), List.of(shipmentIndex)).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.noSuchOrder(id, shipmentIndex));
    }

    private List<Found> found(OpenPlan plan, PlanFacts facts, Moment moment, Collection<Integer> indices) {
        Map<Integer, UUID> routeIds = plan.routeIds();
        Map<Integer, StoredDetails> kept = details.of(plan.summary().id(), indices);
        Map<Integer, List<Attachment>> pictures = attachments
                .ofOrders(plan.summary().id(), indices)
                .stream()
                .filter(it -> it.isOfOrderIn(plan.request()) && !it.createTime().isAfter(moment.reportsUntil()))
                .collect(Collectors.groupingBy(it -> it.stop().shipmentIndex()));
        return days.with(plan, facts, moment, day -> {
            Orders orders = day.orders();
            return indices.stream()
                    .flatMap(index -> orders.of(index).stream())
                    .map(order -> {
                        Integer vehicle = order.vehicleIndex();
                        return new Found(
                                order,
                                vehicle == null ? null : routeIds.get(vehicle),
                                vehicle == null ? "" : day.labelOf(vehicle),
                                kept.getOrDefault(order.shipmentIndex(), StoredDetails.NONE),
                                pictures.getOrDefault(order.shipmentIndex(), List.of()),
                                positionsOf(order, day));
                    })
                    .toList();
        });
    }

    /** Only of the stops at which a tap has a place. */
    private static Map<VisitKey, LatLng> positionsOf(OrderProgress order, Day day) {
        Map<VisitKey, LatLng> positions = new HashMap<>();
        order.attempts().stream()
                .map(OrderProgress.Try::attempt)
                .filter(it -> it.proof().location() != null)
                .forEach(it -> day.positionOf(it.stop()).ifPresent(position -> positions.put(it.stop(), position)));
        return positions;
    }

    private static int indexIn(String token) {
        if (!token.matches("\\d{0,9}")) {
            throw Refusal.invalid("pageToken isn't one that this list gave. Leave it out to start at the first page.");
        }
        return token.isEmpty() ? -1 : Integer.parseInt(token);
    }
}
