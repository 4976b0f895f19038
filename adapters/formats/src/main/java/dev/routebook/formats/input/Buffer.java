package dev.routebook.formats.input;

import java.io.OutputStream;
import java.util.Arrays;

/** Collects bytes, and announces the heap that it takes as it grows. */
public final class Buffer extends OutputStream {
    private final Memory memory;
    private byte[] bytes;
    private int length;

    public Buffer(int expectedLength, Memory memory) {
        memory.reserve(expectedLength);
        this.memory = memory;
        this.bytes = new byte[expectedLength];
    }

    @Override
    public void write(int next) {
        makeRoom(1);
        bytes[length++] = (byte) next;
    }

    @Override
    public void write(byte[] source, int from, int count) {
        makeRoom(count);
        System.arraycopy(source, from, bytes, length, count);
        length += count;
    }

    public Bytes toBytes() {
        return new Bytes(bytes, 0, length);
    }

    private void makeRoom(int count) {
        if (count > bytes.length - length) {
            int size = Math.toIntExact((long) length + count + length / 2);
            memory.reserve((long) size - bytes.length);
            bytes = Arrays.copyOf(bytes, size);
        }
    }
}
