package dev.routebook.rest.answer;

import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Google's {@code AggregatedMetrics}, computed, and with every field present. */
@Schema(ref = "Metrics")
public record MetricsJson(
        long performedShipmentCount,
        Duration travelDuration,
        Duration waitDuration,
        Duration delayDuration,
        Duration breakDuration,
        Duration visitDuration,
        Duration totalDuration,
        double travelDistanceMeters,
        Loads maxLoads) {
    static MetricsJson of(Metrics metrics) {
        return new MetricsJson(
                metrics.performedShipmentCount(),
                metrics.travelDuration(),
                metrics.waitDuration(),
                metrics.delayDuration(),
                metrics.breakDuration(),
                metrics.visitDuration(),
                metrics.totalDuration(),
                metrics.travelDistanceMeters(),
                metrics.maxLoads());
    }
}
