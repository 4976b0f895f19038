package dev.routebook.rest.extract;

import dev.routebook.application.extract.Extracted;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.report.Proof;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.DetailsColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** A driver's report, also one that has been retracted. */
record ReportRow(UUID routeId, int number, StoredReport stored) {
    static final Columns<ReportRow> COLUMNS = new Columns<ReportRow>()
            .add("route_id", ReportRow::routeId)
            .add("number", ReportRow::number)
            .add("report_id", row -> row.stored.id())
            .add("kind", row -> row.stored.report().kind())
            .add("time", row -> row.stored.report().time())
            .add("shipment_index", row -> row.stored.report().stop(), VisitKey::shipmentIndex)
            .add("is_pickup", row -> row.stored.report().stop(), VisitKey::isPickup)
            .add("shipment_label", row -> row.stored.shipmentLabel())
            .add("outcome", row -> row.stored.report().outcome())
            .add("expected_time", row -> row.stored.report().expectedTime())
            .add("note", row -> row.stored.report().note())
            .add("actor", row -> row.stored.actor())
            .add("receive_time", row -> row.stored.receiveTime())
            .add("retract_time", row -> row.stored.retractTime())
            .add("reason", row -> row.proof().reason());

    static final Columns<ReportRow> WITH_DETAILS = COLUMNS.copy()
            .add("recipient", row -> DetailsColumns.stated(row.proof().recipient()))
            .add(
                    "latitude",
                    row -> row.proof().location(),
                    tap -> tap.position().latitude())
            .add(
                    "longitude",
                    row -> row.proof().location(),
                    tap -> tap.position().longitude())
            .add("accuracy_meters", row -> row.proof().location(), Proof.Tap::accuracyMeters)
            .add(
                    "barcodes",
                    row -> DetailsColumns.stated(String.join(", ", row.proof().barcodes())));

    static List<ReportRow> allOf(Extracted record) {
        List<ReportRow> rows = new ArrayList<>();
        record.reports()
                .forEach((routeId, log) -> IntStream.range(0, log.reports().size())
                        .forEach(i -> rows.add(
                                new ReportRow(routeId, i + 1, log.reports().get(i)))));
        return rows;
    }

    private Proof proof() {
        return stored.report().proof();
    }
}
