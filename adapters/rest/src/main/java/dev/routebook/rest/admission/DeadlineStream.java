package dev.routebook.rest.admission;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Gives up on a client that trickles its body, and so would hold a thread and memory for ever. */
final class DeadlineStream extends FilterInputStream {
    private final long deadlineNanos;

    DeadlineStream(InputStream in, Duration allowed) {
        super(in);
        deadlineNanos = System.nanoTime() + allowed.toNanos();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (System.nanoTime() - deadlineNanos > 0) {
            throw new IOException("The upload took too long.");
        }
        return in.read(buffer, offset, length);
    }
}
