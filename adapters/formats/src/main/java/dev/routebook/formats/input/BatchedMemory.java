package dev.routebook.formats.input;

/** Adds up small reservations and passes them on in batches, since each may take a lock. */
public final class BatchedMemory implements Memory {
    private static final int BATCH_BYTES = 1 << 18;

    private final Memory memory;
    private long unreserved;

    public BatchedMemory(Memory memory) {
        this.memory = memory;
    }

    @Override
    public void reserve(long bytes) {
        unreserved += bytes;
        if (unreserved >= BATCH_BYTES) {
            memory.reserve(unreserved);
            unreserved = 0;
        }
    }
}
