package dev.routebook.application.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanForecasts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.OrderOnRoute;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Gives a slot to each order that is still to come and has none. */
@Singleton
public final class MakePromises {
    private static final Duration WIDEST = Duration.ofDays(1);
    private static final int BYTES_PER_PROMISE = 2_000;

    public record Promised(int shipmentIndex, String label, Slot slot) {}

    private final ChangeStore store;
    private final OpenPlans open;
    private final PlanDays days;
    private final PlanForecasts forecasts;
    private final DetailsStore details;
    private final Retries retries;
    private final MemoryBudget budget;
    private final Ids ids;

    public MakePromises(
            ChangeStore store,
            OpenPlans open,
            PlanDays days,
            PlanForecasts forecasts,
            DetailsStore details,
            Retries retries,
            MemoryBudget budget,
            Ids ids) {
        this.store = store;
        this.open = open;
        this.days = days;
        this.forecasts = forecasts;
        this.details = details;
        this.retries = retries;
        this.budget = budget;
        this.ids = ids;
    }

    /** Returns the new ones, by shipment index. */
    @Measured(UseCase.PROMISE)
    public List<Promised> promise(Caller caller, UUID planId, Duration width) {
        if (width.toSecondsPart() != 0
                || width.toNanosPart() != 0
                || !Spans.isPositive(width)
                || width.compareTo(WIDEST) > 0) {
            throw Refusal.invalid("width must be whole minutes, from 60s to 86400s.");
        }
        return retries.untilCommitted(() -> {
            OpenPlan plan = open.newest(caller, planId);
            PlanSummary seen = plan.summary();
            caller.requireWriterOf(seen.fleet());
            seen.requireNotSuperseded();
            Map<Integer, StoredDetails> stored = details.ofPlan(planId);
            Instant now = ids.now();
            List<Promised> made = forecasts
                    .eachRoute(
                            plan,
                            days.factsOf(plan),
                            Moment.present(now),
                            Route::isUsed,
                            (day, position) ->
                                    slotsOn(day.forecastOf(plan.plan().routes().get(position)), width))
                    .stream()
                    .flatMap(List::stream)
                    .filter(it -> stored.getOrDefault(it.shipmentIndex, StoredDetails.NONE)
                                    .slot()
                            == null)
                    .sorted(Comparator.comparingInt(Promised::shipmentIndex))
                    .toList();
            budget.reserve((long) BYTES_PER_PROMISE * made.size());
            Map<OrderKey, Slot> slots = made.stream()
                    .collect(Collectors.toMap(it -> OrderKey.of(it.shipmentIndex, plan.request()), Promised::slot));
            List<Event> events = made.stream()
                    .filter(any -> seen.status() == Status.ACTIVE)
                    .map(it -> Event.detailsChanged(
                            seen,
                            it.shipmentIndex,
                            it.label,
                            stored.getOrDefault(it.shipmentIndex, StoredDetails.NONE)
                                    .details()
                                    .reference(),
                            it.slot,
                            caller.actor()))
                    .toList();
            return Optional.of(made)
                    .filter(any -> made.isEmpty() || store.commit(new Change.Promise(seen, slots, now), events));
        });
    }

    private static List<Promised> slotsOn(Forecast forecast, Duration width) {
        Request request = forecast.request();
        List<Promised> slots = new ArrayList<>();
        for (OrderOnRoute order : Progress.of(forecast, forecast.planned()).orders()) {
            Instant expected = order.lastStopTime();
            if (expected != null) {
                List<HardWindows.Window> windows = request == null
                        ? List.of()
                        : request.hardWindows(
                                        request.requestOf(order.last().visit()).timeWindows())
                                .windows();
                slots.add(new Promised(order.shipmentIndex(), order.label(), Slot.around(expected, width, windows)));
            }
        }
        return slots;
    }
}
