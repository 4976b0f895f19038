package dev.routebook.rest.day;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Reports", description = "A route's reports, in the order in which they came.")
public record ReportsJson(List<ReportJson> reports) {

    @Schema(name = "StoredReport", description = "A report as it is kept.")
    public record ReportJson(
            String id,
            DriverReport.Kind kind,
            Instant time,
            @Nullable Integer shipmentIndex,
            @Nullable Boolean isPickup,
            @Nullable String shipmentLabel,
            DriverReport.@Nullable Outcome outcome,
            @Nullable Instant expectedTime,
            @Nullable String note,
            @JsonUnwrapped ProofJson proof,

            @Schema(description = "By how much its times were corrected, since its sender's clock was ahead.") @Nullable
            Duration clockAhead,

            Instant receiveTime,
            String actor,
            boolean retracted,
            @Nullable Instant retractTime) {

        static ReportJson of(StoredReport stored) {
            DriverReport report = stored.report();
            VisitKey stop = report.stop();
            return new ReportJson(
                    stored.id(),
                    report.kind(),
                    report.time(),
                    stop == null ? null : stop.shipmentIndex(),
                    stop == null ? null : stop.isPickup(),
                    stop == null ? null : stored.shipmentLabel(),
                    report.outcome(),
                    report.expectedTime(),
                    report.note().isEmpty() ? null : report.note(),
                    ProofJson.of(report.proof()),
                    stored.clockAhead().isZero() ? null : stored.clockAhead(),
                    stored.receiveTime(),
                    stored.actor(),
                    !stored.stands(),
                    stored.retractTime());
        }
    }

    public static ReportsJson of(List<StoredReport> reports) {
        return new ReportsJson(reports.stream().map(ReportJson::of).toList());
    }
}
