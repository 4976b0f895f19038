package dev.routebook.application.store;

import dev.routebook.domain.progress.DriverReport;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A report as it is kept.
 *
 * @param shipmentLabel what its stop was called then, or empty
 * @param routeRevision the route's revision when it came
 * @param retractTime {@code null} while it stands
 */
public record StoredReport(
        String id,
        DriverReport report,
        String shipmentLabel,
        int routeRevision,
        Instant receiveTime,
        String actor,
        @Nullable Instant retractTime) {

    public boolean stands() {
        return retractTime == null;
    }

    public StoredReport retractedAt(Instant time) {
        return new StoredReport(id, report, shipmentLabel, routeRevision, receiveTime, actor, time);
    }
}
