package dev.routebook.rest.admission;

import dev.routebook.formats.input.Bytes;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Enumeration;

/** A body on the heap, which holds only as much of the memory budget as has come. */
final class GatheredBody implements Arrival.Sink {
    private static final int BLOCK_BYTES = 64 << 10;

    private final MemoryLease memory;
    private final int mostBytes;
    private final Deque<byte[]> blocks = new ArrayDeque<>();
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();

    GatheredBody(MemoryLease memory, int mostBytes) {
        this.memory = memory;
        this.mostBytes = mostBytes;
    }

    @Override
    public Future<?> add(Buffer piece, long length) {
        if (length > mostBytes) {
            throw Bytes.overLimit(mostBytes);
        }
        memory.arrived(length);
        block.writeBytes(piece.getBytes());
        if (block.size() >= BLOCK_BYTES) {
            blocks.add(block.toByteArray());
            block.reset();
        }
        return Future.succeededFuture();
    }

    @Override
    public void discard() {
        blocks.clear();
    }

    /** Each block is let go once it has been read. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes no iterator.
    InputStream stream() {
        blocks.add(block.toByteArray());
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return !blocks.isEmpty();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(blocks.remove());
            }
        });
    }
}
