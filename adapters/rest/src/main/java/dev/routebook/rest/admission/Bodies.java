package dev.routebook.rest.admission;

import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.json.Holdings;
import dev.routebook.formats.upload.RequestUpload;
import dev.routebook.formats.upload.Upload;
import dev.routebook.formats.upload.UploadReader;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Reads the current call's body, within the limits and the memory budget. */
@Singleton
public final class Bodies {
    /** Reading usually builds twice the body's size beside the body itself. */
    private static final int USUAL_GROWTH = 3;
    /** A list of one-letter strings. */
    private static final int WORST_GROWTH = 16;

    private final Limits limits;

    private final MemoryLease memory;

    private final UploadReader reader;

    Bodies(LimitSettings settings, MemoryLease memory) {

        this.limits = new Limits(settings.bodyBytes(), settings.nesting(), settings.visits(), settings.routes());

        this.memory = memory;

        this.reader = new UploadReader(limits, memory);
    }

    public Upload.OfPlan plan(InputStream body) {
        return reader.plan(bytes(body));
    }

    public Upload.OfPlan plan(InputStream body, @Nullable TimeOrigin timeOrigin) {
        return new UploadReader(limits, memory, timeOrigin).plan(bytes(body));
    }

    public Upload.OfRoute route(InputStream body) {
        return reader.route(bytes(body));
    }

    public Upload either(InputStream body, @Nullable TimeOrigin timeOrigin) {
        return new UploadReader(limits, memory, timeOrigin).either(bytes(body));
    }

    public Holdings holdings(InputStream body) {
        return reader.holdings(bytes(body));
    }

    public Delay report(InputStream body) {
        return reader.report(bytes(body));
    }

    public List<SentReport> driverReports(InputStream body) {
        return reader.driverReports(bytes(body));
    }

    public List<SentDetails> details(InputStream body) {
        return reader.details(bytes(body));
    }

    public RequestUpload request(InputStream body, Supplier<Optional<VroomOriginal>> kept) {
        return reader.request(bytes(body), kept);
    }

    /** @param text as {@link #text} gives it */
    public Operations operations(Bytes text) {
        return reader.operations(text);
    }

    public SuggestionQuery question(InputStream body) {
        return reader.question(bytes(body));
    }

    /** As UTF-8, with the memory to parse it into objects. */
    public Bytes text(InputStream body) {
        Bytes text = reader.text(bytes(body));
        memory.reserve((long) WORST_GROWTH * text.length());
        return text;
    }

    /** It has {@linkplain Arrival arrived}, so reading it never waits. */
    private Bytes bytes(InputStream body) {
        long length = memory.arrivedBytes();
        memory.expect(USUAL_GROWTH * length);
        return Uncheck.get(() -> Bytes.read(body, length, limits.bodyBytes(), memory));
    }
}
