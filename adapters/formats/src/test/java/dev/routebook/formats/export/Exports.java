package dev.routebook.formats.export;

import dev.routebook.domain.day.Standing;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Memory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/** What the export tests share. */
final class Exports {
    private static final LatLng DEPOT = new LatLng(48.85, 2.35);
    private static final LatLng SHOP = new LatLng(48.86, 0.00001);

    private Exports() {}

    /** From a depot to one shop and back. */
    static Route errand(String label) {
        return RouteBuilder.startingAt("08:00")
                .vehicle(3, label)
                .carrying(Loads.of("kg", 7))
                .drive(20, 1.5)
                .along(DEPOT, SHOP)
                .idle(5)
                .deliver(4, 10)
                .demanding(Loads.of("kg", -5))
                .labelled(label)
                .drive(20, 1.5)
                .along(SHOP, DEPOT)
                .end();
    }

    static Route withoutPositions() {
        return RouteBuilder.startingAt("08:00").drive(20).visit(10).drive(20).end();
    }

    static byte[] export(ExportFormat format, Route... routes) throws IOException {
        return export(
                format,
                new Exportable(
                        "Monday",
                        Plan.of(List.of(routes)),
                        false,
                        null,
                        null,
                        ZoneId.of("Europe/Paris"),
                        Set.of(),
                        Standing.NONE,
                        null));
    }

    static byte[] export(ExportFormat format, Exportable subject) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The stream is the caller's to close");
            }
        };
        format.of(subject, Memory.UNLIMITED).writeTo(out);
        return out.toByteArray();
    }
}
