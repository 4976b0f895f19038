package dev.routebook.formats.export;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.solver.Injection;
import dev.routebook.domain.timeline.WholeSeconds;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.vroom.write.VroomWriter;
import java.io.IOException;
import java.io.OutputStream;

/** The formats of {@code /export}. */
public enum ExportFormat {
    JSON("application/json", "json"),
    CSV("text/csv; charset=utf-8", "csv"),
    GEOJSON("application/geo+json", "geojson"),
    GPX("application/gpx+xml", "gpx"),
    ZIP("application/zip", "zip"),
    VROOM("application/json", "vroom.json");

    /** A file that is ready to be written. Writing leaves the stream open. */
    @FunctionalInterface
    public interface File {
        void writeTo(OutputStream out) throws IOException;
    }

    private final String mediaType;
    private final String extension;

    ExportFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }

    /** Those that hold a request, and the files that it came in, are for whole plans. */
    public boolean isForRoutes() {
        return this != ZIP && this != VROOM;
    }

    /** Whether it says how the day stands. */
    public boolean showsDay() {
        return this == CSV || this == GEOJSON;
    }

    /** Does now whatever takes much memory, since an answer that has begun can't be refused. */
    public File of(Exportable subject, Memory memory) {
        return switch (this) {
            case JSON -> out -> json(subject.performed(), out);
            case CSV -> out -> CsvExport.write(subject, out);
            case GEOJSON -> out -> GeoJsonExport.write(subject.performed(), out);
            case GPX -> out -> GpxExport.write(subject.performed(), out);
            case ZIP -> ZipExport.of(subject.performed(), memory);
            case VROOM -> {
                byte[] json =
                        VroomWriter.export(subject.performed().plan(), subject.request(), subject.vroom(), memory);
                yield out -> out.write(json);
            }
        };
    }

    private static void json(Exportable subject, OutputStream out) throws IOException {
        Request request = subject.request();
        Plan priced = new Recompute(request).costs(subject.plan());
        Plan plan = WholeSeconds.of(request == null ? priced : Injection.of(priced, request), request);
        if (subject.isRoute()) {
            JsonWriter.MODEL_ONLY.write(plan.routes().get(0), out);
        } else {
            JsonWriter.MODEL_ONLY.write(plan, out);
        }
    }
}
