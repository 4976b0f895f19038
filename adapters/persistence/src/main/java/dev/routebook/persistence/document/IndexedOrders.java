package dev.routebook.persistence.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.input.Memory;
import dev.routebook.persistence.column.StopColumns;
import dev.routebook.persistence.column.WordColumns;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What searches need of some orders, and of the route that they are on.
 *
 * @param words {@code null} if there are no orders
 * @param labels the orders' labels, packed, if the request adds to the response's: a search then needn't open it
 */
// Only passed on, never compared.
@SuppressWarnings("ArrayRecordComponent")
@RegisterForReflection(targets = OrderLabels.class)
public record IndexedOrders(
        @Nullable WordColumns words,
        byte @Nullable [] labels,
        Integer[] stopPositions,
        Integer[] shipmentIndexes,
        boolean missesSoftWindow) {
    private static final int HEAP_PER_BYTE = 4;
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    public static IndexedOrders of(Route route, @Nullable Request request) {
        IndexedOrders named = of(asked -> OrderLabels.of(route, asked), request);
        return new IndexedOrders(
                named.words,
                named.labels,
                StopColumns.of(route, request),
                route.visits().stream().map(Visit::shipmentIndex).distinct().toArray(Integer[]::new),
                SoftWindows.areMissedBy(route, request));
    }

    public static IndexedOrders unroutedIn(Plan plan, @Nullable Request request) {
        return of(asked -> OrderLabels.unrouted(plan, asked), request);
    }

    static List<OrderLabels> unpack(byte[] packed, Memory memory) {
        memory.reserve((long) HEAP_PER_BYTE * Packing.unpackedLength(packed));
        try {
            return List.of(JSON.readValue(Packing.unpack(packed), OrderLabels[].class));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static IndexedOrders of(
            Function<@Nullable Request, List<OrderLabels>> labelled, @Nullable Request request) {
        List<OrderLabels> orders = labelled.apply(request);
        if (orders.isEmpty()) {
            return new IndexedOrders(null, null, new Integer[0], new Integer[0], false);
        }
        boolean borrows = request != null && !orders.equals(labelled.apply(null));
        return new IndexedOrders(
                WordColumns.of(orders),
                borrows ? Packing.pack(JSON.valueToTree(orders).toString().getBytes(UTF_8)) : null,
                new Integer[0],
                new Integer[0],
                false);
    }
}
