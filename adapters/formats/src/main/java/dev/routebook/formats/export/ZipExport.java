package dev.routebook.formats.export;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.solver.GoogleRequest;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.ZipMark;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.request.Carried;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The two files that Google's Fleet Routing App opens. Without a request there is one, which the app refuses. It would
 * refuse a third JSON file too, but passes over unknown fields, so the marks go into the solution.
 */
final class ZipExport {
    private static final int HEAP_PER_BYTE = 4;

    private ZipExport() {}

    static ExportFormat.File of(Exportable subject, Memory memory) {
        Opaque own = subject.requestJson();
        Opaque rewritten = own == null || subject.request() == null
                ? null
                : inGooglesTerms(subject.request(), own, subject.plan(), memory);
        Opaque scenario = rewritten != null ? rewritten : own;
        VroomOriginal vroom = subject.vroom();
        memory.reserve(HEAP_PER_BYTE
                * Stream.of(
                                rewritten == null ? null : own,
                                vroom == null ? null : vroom.input(),
                                vroom == null ? null : vroom.output())
                        .mapToLong(json -> json == null ? 0 : json.bytes().length)
                        .sum());
        Plan solution = ZipMark.added(subject.plan(), scenario, rewritten == null ? null : own, vroom);
        return out -> {
            try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
                if (scenario != null) {
                    zip.putNextEntry(new ZipEntry("scenario.json"));
                    zip.write(scenario.bytes());
                }
                zip.putNextEntry(new ZipEntry("solution.json"));
                JsonWriter.MARKED.write(solution, zip);
            }
        };
    }

    /** {@code null} if the solver takes it as it is. */
    private static @Nullable Opaque inGooglesTerms(Request request, Opaque json, Plan plan, Memory memory) {
        Request valid = GoogleRequest.of(request, new SolverLegs.Solved(plan.routes(), request), memory::reserve)
                .request();
        if (valid.equals(request)) {
            return null;
        }
        memory.reserve((long) HEAP_PER_BYTE * json.bytes().length);
        return new Opaque(RequestWriter.toBytes(valid, Carried.ofRequest(json.bytes(), memory)));
    }
}
