package dev.routebook.application.search;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.OwnPages;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.search.FoundOrder;
import dev.routebook.application.model.search.FoundVisit;
import dev.routebook.application.model.search.OrderFilter;
import dev.routebook.application.model.search.OrderPage;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.TypedWords;
import dev.routebook.application.port.Catalog;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.details.Typed;
import dev.routebook.domain.order.OrderAddress;
import dev.routebook.domain.order.Stage;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds an order, by its exact label or as a person types it. */
@Singleton
public final class FindOrders {
    /** @param days how they stand now, for each of the orders' routes whose plan is followed */
    public record Found(
            Page<FoundOrder> orders,
            Map<UUID, Standing> days,
            Map<OrderAddress, StoredDetails> details,
            @Nullable Instant partsFrom) {}

    private final Catalog catalog;
    private final Forecasts forecasts;
    private final Clock clock;
    private final DetailsStore details;

    public FindOrders(Catalog catalog, Forecasts forecasts, Clock clock, DetailsStore details) {
        this.details = details;
        this.clock = clock;
        this.catalog = catalog;
        this.forecasts = forecasts;
    }

    @Measured(UseCase.SEARCH)
    public Page<FoundVisit> byLabel(Caller caller, RouteFilter filter, PageRequest page) {
        if (filter.shipmentLabel() == null) {
            throw Refusal.invalid("shipmentLabel is required: say which order to find.");
        }
        return OwnPages.of(caller, page, wanted -> catalog.visits(caller.readable(), filter, wanted));
    }

    /**
     * Those, skipped ones too, that have each word of the text in their labels or their details.
     *
     * @param stages any of these, or if there are none any but cancelled
     */
    @Measured(UseCase.SEARCH)
    public Found byWords(
            Caller caller,
            @Nullable String text,
            boolean takesParts,
            Set<Stage> stages,
            RouteFilter filter,
            PageRequest page) {
        if (takesParts && (text == null || !Typed.isEnoughForPart(text))) {
            throw Refusal.invalid(
                    "With match=part, q needs three characters, or two in a script that is written without spaces.");
        }
        OrderFilter orders =
                new OrderFilter(text == null ? Typed.NOTHING : Typed.of(text, TypedWords.of(text)), takesParts, stages);
        AtomicReference<@Nullable Instant> partsFrom = new AtomicReference<>();
        Page<FoundOrder> found = OwnPages.of(caller, page, wanted -> {
            OrderPage one = catalog.orders(caller.readable(), orders, filter, wanted);
            partsFrom.set(one.partsFrom());
            return one.orders();
        });
        Map<UUID, Standing> days = new HashMap<>();
        Moment now = Moment.present(clock.instant());
        for (FoundOrder order : found.items()) {
            if (order instanceof FoundOrder.Planned planned && order.stage() != Stage.PLANNED) {
                days.computeIfAbsent(
                        planned.routeId(),
                        id -> forecasts
                                .progress(caller, forecasts.follow(caller, id), now)
                                .standing());
            }
        }
        return new Found(
                found,
                days,
                details.of(found.items().stream()
                        .flatMap(order -> order.address().stream())
                        .toList()),
                partsFrom.get());
    }
}
