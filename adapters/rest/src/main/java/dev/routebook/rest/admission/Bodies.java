package dev.routebook.rest.admission;

import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.Question;
import dev.routebook.domain.progress.SentReport;
import dev.routebook.domain.schedule.Report;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.upload.RequestUpload;
import dev.routebook.formats.upload.Upload;
import dev.routebook.formats.upload.UploadReader;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Reads the current call's body, within the limits and the memory budget. */
@Singleton
public final class Bodies {
    /** Reading usually builds twice the body's size beside the body itself. */
    private static final int USUAL_GROWTH = 3;
    /** A list of one-letter strings. */
    private static final int WORST_GROWTH = 16;

    private final Limits limits;
    private final Duration uploadTime;
    private final MemoryLease memory;
    private final HttpServerRequest request;
    private final UploadReader reader;

    Bodies(LimitSettings settings, MemoryLease memory, HttpServerRequest request) {
        // A body is held in one array.
        int bodyBytes = (int) Math.min(settings.body().asLongValue(), 1 << 30);
        this.limits = new Limits(bodyBytes, settings.nesting(), settings.visits(), settings.routes());
        this.uploadTime = settings.uploadTime();
        this.memory = memory;
        this.request = request;
        this.reader = new UploadReader(limits, memory);
    }

    public Upload.OfPlan plan(InputStream body) {
        return reader.plan(bytes(body));
    }

    public Upload.OfPlan plan(InputStream body, Instant timeOrigin) {
        return new UploadReader(limits, memory, timeOrigin).plan(bytes(body));
    }

    public Upload.OfRoute route(InputStream body) {
        return reader.route(bytes(body));
    }

    public Upload either(InputStream body, Instant timeOrigin) {
        return new UploadReader(limits, memory, timeOrigin).either(bytes(body));
    }

    public Report report(InputStream body) {
        return reader.report(bytes(body));
    }

    public List<SentReport> driverReports(InputStream body) {
        return reader.driverReports(bytes(body));
    }

    public RequestUpload request(InputStream body) {
        return reader.request(bytes(body));
    }

    /** @param text as {@link #text} gives it */
    public Operations operations(Bytes text) {
        return reader.operations(text);
    }

    public Question question(InputStream body) {
        return reader.question(bytes(body));
    }

    /** As UTF-8, with the memory to parse it into objects. */
    public Bytes text(InputStream body) {
        Bytes text = reader.text(bytes(body));
        memory.reserve((long) WORST_GROWTH * text.length());
        return text;
    }

    private Bytes bytes(InputStream body) {
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = declared == null ? 0 : Long.parseLong(declared);
        if (length > limits.bodyBytes()) {
            throw Bytes.overLimit(limits.bodyBytes());
        }
        memory.expect(USUAL_GROWTH * length);
        try {
            return Bytes.read(new DeadlineStream(body, uploadTime), length, limits.bodyBytes(), memory);
        } catch (IOException cutOff) {
            throw new Rejection(
                    ProblemType.SLOW_UPLOAD,
                    "The body didn't arrive whole in time. Send it again; gzip makes it about ten times smaller.");
        }
    }
}
