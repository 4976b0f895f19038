package dev.routebook.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Part of an array, so that a large body isn't copied. Offsets count from the array's start. */
@SuppressWarnings("ArrayRecordComponent") // Sharing the array is the point.
public record Bytes(byte[] array, int start, int end) {
    private static final int FIRST_BUFFER = 16 << 10;

    public static Bytes of(byte[] array) {
        return new Bytes(array, 0, array.length);
    }

    /**
     * Reads a stream to its end, and stops as soon as it is over the limit.
     *
     * @param expectedLength a guess that saves regrowing the buffer, or 0
     */
    public static Bytes read(InputStream in, long expectedLength, int limit, Memory memory) throws IOException {
        byte[] buffer = new byte[0];
        int length = 0;
        while (true) {
            if (length == buffer.length) {
                long wanted = length <= expectedLength && expectedLength > 0
                        ? expectedLength + 1
                        : Math.max(FIRST_BUFFER, 2L * length);
                int size = (int) Math.min(wanted, limit + 1L);
                memory.reserve((long) size - length);
                buffer = Arrays.copyOf(buffer, size);
            }
            int read = in.read(buffer, length, buffer.length - length);
            if (read < 0) {
                return new Bytes(buffer, 0, length);
            }
            length += read;
            if (length > limit) {
                throw overLimit(limit);
            }
        }
    }

    public static TooLarge overLimit(int limit) {
        return new TooLarge("The body is larger than " + limit
                + " bytes, counted after decompression. Split the plan, or raise ROUTEBOOK_LIMITS_BODY.");
    }

    public int length() {
        return end - start;
    }

    public boolean startsWith(int... prefix) {
        return length() >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> array[start + i] == (byte) prefix[i]);
    }

    public Bytes skip(int count) {
        return new Bytes(array, start + count, end);
    }

    /** No more than that many. */
    public Bytes first(int count) {
        return new Bytes(array, start, start + Math.min(count, length()));
    }

    public String toString(Charset charset) {
        return new String(array, start, length(), charset);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(array, start, length());
    }
}
