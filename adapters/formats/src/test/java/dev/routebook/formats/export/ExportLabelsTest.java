package dev.routebook.formats.export;

import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.day.Standing;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportLabelsTest {
    private final Request request = request()
            .vehicles(vehicle().labelled("Blue van"))
            .shipments(
                    shipment().labelled("Flour").to(stop().labelled("Bakery").locatedAt(new LatLng(48.86, 2.35))),
                    shipment().labelled("Salt").to(stop()))
            .build();
    private final Route unlabelled =
            startingAt("08:00").drive(10).deliver(0, 5).drive(10).end();

    @ParameterizedTest
    @EnumSource(names = {"CSV", "GEOJSON", "GPX"})
    void whereTheResponseHasNoLabelsTheRequestsAreShown(ExportFormat format) throws IOException {
        assertThat(exported(format, Plan.of(List.of(unlabelled)))).contains("Blue van", "Flour", "Bakery");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "GEOJSON", "GPX"})
    void theResponsesOwnLabelsComeFirst(ExportFormat format) throws IOException {
        Route labelled = startingAt("08:00")
                .vehicle(0, "Red van")
                .drive(10)
                .deliver(0, 5)
                .labelled("Rye")
                .drive(10)
                .end();

        assertThat(exported(format, Plan.of(List.of(labelled))))
                .contains("Red van", "Rye")
                .doesNotContain("Blue van", "Flour");
    }

    @Test
    void aSkippedOrderHasTheRequestsLabelToo() throws IOException {
        Plan plan =
                Plan.of(List.of(unlabelled)).withSkipped(List.of(new SkippedShipment(1, "", List.of(), Extras.NONE)));

        assertThat(exported(ExportFormat.CSV, plan)).contains(",1,Salt,,skipped,");
    }

    private String exported(ExportFormat format, Plan plan) throws IOException {
        Exportable subject = new Exportable(
                "Monday", plan, false, request, null, ZoneOffset.UTC, Set.of(CsvRows.SKIPPED), Standing.NONE, null);
        return new String(Exports.export(format, subject), UTF_8);
    }
}
