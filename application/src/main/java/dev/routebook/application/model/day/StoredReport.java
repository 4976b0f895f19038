package dev.routebook.application.model.day;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A report as it is kept.
 *
 * @param shipmentLabel what its stop was called then, or empty
 * @param routeRevision the route's revision when it came
 * @param clockAhead by how much its times were corrected
 * @param retractTime {@code null} while it stands
 */
public record StoredReport(
        String id,
        DriverReport report,
        String shipmentLabel,
        int routeRevision,
        Duration clockAhead,
        Instant receiveTime,
        String actor,
        @Nullable Instant retractTime) {
    private static final String ERASED = "erased-";

    public boolean stands() {
        return retractTime == null;
    }

    public StoredReport retractedAt(Instant time) {
        return new StoredReport(id, report, shipmentLabel, routeRevision, clockAhead, receiveTime, actor, time);
    }

    /** Whether that says the same, of whichever order. It may leave out its time, and be sent at any. */
    public boolean saysTheSameAs(SentReport sent) {
        VisitKey stop = report.stop();
        return (stop == null || sent.isPickup() == null || sent.isPickup() == stop.isPickup())
                && sent.about(stop, report.addedIn(), report.time(), clockAhead).equals(report);
    }

    public boolean isAboutTheSameOrderAs(SentReport sent) {
        VisitKey stop = report.stop();
        return stop == null || sent.names(stop.shipmentIndex(), shipmentLabel);
    }

    /** What a report's id becomes when its order is erased. A retry is still known by it. */
    public static String erasedId(String id) {
        return id.startsWith(ERASED) && id.length() == ERASED.length() + 36
                ? id
                : ERASED + UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
    }
}
