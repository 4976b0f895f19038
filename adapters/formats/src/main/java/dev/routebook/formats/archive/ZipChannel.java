package dev.routebook.formats.archive;

import dev.routebook.formats.input.BatchedMemory;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.archivers.zip.ZipShort;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip's bytes, metered: Commons Compress builds the whole directory before any of it can be checked. */
final class ZipChannel extends SeekableInMemoryByteChannel {
    private static final int MAX_ENTRIES = 1_000;
    private static final int ENTRY_BYTES = 46;
    private static final int EXTRA_LENGTH_OFFSET = 30;
    /** Tools write a few dozen bytes of extra fields. Merging thousands takes quadratic time. */
    private static final int MAX_EXTRA_BYTES = 2 << 10;
    /** At worst, every four bytes are an extra field, which becomes several objects. */
    private static final int HEAP_PER_BYTE = 32;

    private final Bytes zip;
    private final Memory memory;
    private int entries;

    ZipChannel(Bytes zip, Memory memory) {
        super(zip.array());
        this.zip = zip;
        this.memory = new BatchedMemory(memory);
        truncate(zip.end());
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        Bytes rest = zip.skip((int) position());
        if (rest.length() >= ENTRY_BYTES && rest.startsWith('P', 'K', 1, 2)) {
            admit(rest);
        }
        if (entries > 0) {
            memory.reserve((long) HEAP_PER_BYTE * into.remaining());
        }
        return super.read(into);
    }

    @Override
    public long position() {
        return super.position() - zip.start();
    }

    @Override
    public SeekableByteChannel position(long offset) throws IOException {
        return super.position(offset < 0 ? offset : zip.start() + offset);
    }

    @Override
    public long size() {
        return zip.length();
    }

    /** Whether the last signature that was read is one of the records that close a directory. */
    boolean passedDirectorysEnd() {
        Bytes last = zip.skip((int) position() - Integer.BYTES);
        return last.startsWith('P', 'K', 5) || last.startsWith('P', 'K', 6, 6);
    }

    private void admit(Bytes entry) {
        if (++entries > MAX_ENTRIES) {
            throw new TooLarge(
                    "The zip has more than " + MAX_ENTRIES + " entries. Zip only the response and its request.");
        }
        if (ZipShort.getValue(entry.array(), entry.start() + EXTRA_LENGTH_OFFSET) > MAX_EXTRA_BYTES) {
            throw Zip.damaged();
        }
    }
}
