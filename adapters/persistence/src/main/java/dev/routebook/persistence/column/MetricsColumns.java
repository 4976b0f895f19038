package dev.routebook.persistence.column;

import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Spans;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Metrics, in a form that PostgreSQL can sum exactly. */
@Embeddable
// Only Hibernate compares these, and it does so by element.
@SuppressWarnings("ArrayRecordComponent")
public record MetricsColumns(
        long shipmentCount,
        BigDecimal travelSeconds,
        BigDecimal waitSeconds,
        BigDecimal delaySeconds,
        BigDecimal breakSeconds,
        BigDecimal visitSeconds,
        BigDecimal totalSeconds,
        double distanceMeters,
        String[] loadTypes,
        Long[] loadPeaks) {

    /** SQL for the bytes of the loads, whose types may be of any number and length. */
    public static final String UNBOUNDED_BYTES =
            "coalesce(octet_length(cast(load_types as text)) + 50 * cardinality(load_types), 0)";

    public static MetricsColumns of(Metrics metrics) {
        Map<String, Long> peaks = metrics.maxLoads().toMap();
        return new MetricsColumns(
                metrics.performedShipmentCount(),
                Spans.seconds(metrics.travelDuration()),
                Spans.seconds(metrics.waitDuration()),
                Spans.seconds(metrics.delayDuration()),
                Spans.seconds(metrics.breakDuration()),
                Spans.seconds(metrics.visitDuration()),
                Spans.seconds(metrics.totalDuration()),
                metrics.travelDistanceMeters(),
                StoredText.escapeAll(peaks.keySet()),
                peaks.values().toArray(new Long[0]));
    }

    /** An unused route has no columns. */
    public static Metrics toMetrics(@Nullable MetricsColumns columns) {
        if (columns == null) {
            return Metrics.ZERO;
        }
        Map<String, Long> peaks = new HashMap<>();
        for (int i = 0; i < columns.loadTypes.length; i++) {
            peaks.put(StoredText.unescape(columns.loadTypes[i]), columns.loadPeaks[i]);
        }
        return new Metrics(
                columns.shipmentCount,
                Spans.ofSeconds(columns.travelSeconds),
                Spans.ofSeconds(columns.waitSeconds),
                Spans.ofSeconds(columns.delaySeconds),
                Spans.ofSeconds(columns.breakSeconds),
                Spans.ofSeconds(columns.visitSeconds),
                Spans.ofSeconds(columns.totalSeconds),
                columns.distanceMeters,
                Loads.of(peaks));
    }
}
