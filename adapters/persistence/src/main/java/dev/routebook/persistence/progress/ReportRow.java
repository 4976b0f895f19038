package dev.routebook.persistence.progress;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.Proof;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.persistence.column.StoredText;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "report")
@IdClass(ReportRow.Identity.class)
@SuppressWarnings("NullAway.Init")
public class ReportRow {

    public record Identity(UUID routeId, int number) {}

    /** The row as it is read, which spares Hibernate its books on hundreds of entities. */
    @RegisterForReflection
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Read(
            UUID routeId,
            int routeRevision,
            Instant time,
            Instant receiveTime,
            @Nullable Instant expectedTime,
            @Nullable Instant retractTime,
            @Nullable Integer shipmentIndex,
            @Nullable Boolean isPickup,
            int addedIn,
            @Nullable BigDecimal clockAheadSeconds,
            String reportId,
            String kind,
            @Nullable String outcome,
            String shipmentLabel,
            String note,
            String actor,
            @Nullable String reason,
            @Nullable String recipient,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable Double accuracyMeters,
            String @Nullable [] barcodes) {

        StoredReport toStored() {
            return new StoredReport(
                    StoredText.unescape(reportId),
                    new DriverReport(
                            DriverReport.Kind.valueOf(kind),
                            time,
                            shipmentIndex == null ? null : new VisitKey(shipmentIndex, Boolean.TRUE.equals(isPickup)),
                            outcome == null ? null : DriverReport.Outcome.valueOf(outcome),
                            expectedTime,
                            StoredText.unescape(note),
                            addedIn,
                            proof()),
                    StoredText.unescape(shipmentLabel),
                    routeRevision,
                    clockAheadSeconds == null ? Duration.ZERO : Spans.ofSeconds(clockAheadSeconds),
                    receiveTime,
                    StoredText.unescape(actor),
                    retractTime);
        }

        private Proof proof() {
            return new Proof(
                    reason == null ? null : Proof.Reason.valueOf(reason),
                    StoredText.unescape(requireNonNullElse(recipient, "")),
                    latitude == null || longitude == null
                            ? null
                            : new Proof.Tap(new LatLng(latitude, longitude), accuracyMeters),
                    StoredText.unescapeAll(barcodes));
        }
    }

    @Id
    UUID routeId;

    @Id
    int number;

    int routeRevision;
    Instant time;
    Instant receiveTime;

    @Nullable
    Instant expectedTime;

    @Nullable
    Instant retractTime;

    @Nullable
    Integer shipmentIndex;

    @Nullable
    Boolean isPickup;

    int addedIn;

    @Nullable
    BigDecimal clockAheadSeconds;

    @Column(name = "id")
    String reportId;

    String kind;

    @Nullable
    String outcome;

    String shipmentLabel;
    String note;
    String actor;

    @Nullable
    String reason;

    @Nullable
    String recipient;

    @Nullable
    Double latitude;

    @Nullable
    Double longitude;

    @Nullable
    Double accuracyMeters;

    String @Nullable [] barcodes;

    static ReportRow of(UUID routeId, int number, StoredReport stored) {
        DriverReport report = stored.report();
        VisitKey stop = report.stop();
        ReportRow row = new ReportRow();
        row.routeId = routeId;
        row.number = number;
        row.routeRevision = stored.routeRevision();
        row.time = report.time();
        row.receiveTime = stored.receiveTime();
        row.expectedTime = report.expectedTime();
        row.shipmentIndex = stop == null ? null : stop.shipmentIndex();
        row.isPickup = stop == null ? null : stop.isPickup();
        row.addedIn = report.addedIn();
        row.clockAheadSeconds = stored.clockAhead().isZero() ? null : Spans.seconds(stored.clockAhead());
        row.reportId = StoredText.escape(stored.id());
        row.kind = report.kind().name();
        row.outcome = report.outcome() == null ? null : report.outcome().name();
        row.shipmentLabel = StoredText.escape(stored.shipmentLabel());
        row.note = StoredText.escape(report.note());
        row.actor = StoredText.escape(stored.actor());
        Proof proof = report.proof();
        row.reason = proof.reason() == null ? null : proof.reason().name();
        row.recipient = proof.recipient().isEmpty() ? null : StoredText.escape(proof.recipient());
        row.barcodes = StoredText.nullIfEmpty(StoredText.escapeAll(proof.barcodes()));
        Proof.Tap tap = proof.location();
        if (tap != null) {
            row.latitude = tap.position().latitude();
            row.longitude = tap.position().longitude();
            row.accuracyMeters = tap.accuracyMeters();
        }
        return row;
    }

    /** The heap that it takes on its way from the database into an answer. */
    static long weightOf(StoredReport stored) {
        return 1_000
                + 8L
                        * (stored.id().length()
                                + stored.shipmentLabel().length()
                                + stored.report().note().length()
                                + stored.report().proof().recipient().length()
                                + stored.report().proof().barcodes().stream()
                                        .mapToInt(code -> 16 + code.length())
                                        .sum());
    }
}
