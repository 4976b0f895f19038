package dev.routebook.rest.admission;

/** A body stopped arriving, or took too long. */
public final class SlowUpload extends RuntimeException {
    SlowUpload() {
        super(
                "The body didn't arrive whole in time. Send it again; gzip makes it about ten times smaller.",
                null,
                false,
                false);
    }
}
