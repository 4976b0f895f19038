package dev.routebook.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.routebook.application.dispatch.InspectOrder;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.VisitRequest;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code OrderSheet} of {@code types/drawing.d.ts}: what the request asks for one order.
 *
 * @param shipment as it is spelt there, for a patch to keep the fields that the form doesn't show
 */
@RegisterForReflection(registerFullHierarchy = true)
record OrderSheet(
        String label,
        @Nullable Double penalty,
        Map<String, Long> demands,
        List<Asked> pickups,
        List<Asked> deliveries,
        @JsonRawValue String shipment) {

    /** @param matrixTags those of its tags that decide its travel, whatever its place */
    record Asked(@Nullable LatLng place, List<String> matrixTags, Duration duration, List<TimeWindow> windows) {
        static List<Asked> allOf(List<VisitRequest> visits, Request request) {
            return visits.stream()
                    .map(it -> new Asked(
                            it.arrival().position(),
                            it.tags().stream().filter(request::isMatrixTag).toList(),
                            it.duration(),
                            it.timeWindows()))
                    .toList();
        }
    }

    static OrderSheet of(InspectOrder.Asked asked) {
        Request request = asked.request();
        Shipment order = request.shipments().get(asked.shipmentIndex());
        return new OrderSheet(
                order.name(),
                order.penaltyCost(),
                order.loadDemands().toMap(),
                Asked.allOf(order.pickups(), request),
                Asked.allOf(order.deliveries(), request),
                new String(asked.text().bytes(), UTF_8));
    }
}
