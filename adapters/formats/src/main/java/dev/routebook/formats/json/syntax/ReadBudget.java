package dev.routebook.formats.json.syntax;

import dev.routebook.formats.input.BatchedMemory;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import java.util.Locale;

/** Counts what one document is built into, against its limits and the memory it may take. */
public final class ReadBudget {
    /** What a small record with its times and strings takes on the heap. */
    private static final int BYTES_PER_OBJECT = 120;

    public enum Counted {
        ROUTES,
        VISITS,
        TRANSITIONS,
        BREAKS,
        SKIPPED_SHIPMENTS,
        SHIPMENTS,
        VEHICLES
    }

    private final Limits limits;
    private final BatchedMemory memory;
    private final boolean trusted;
    private final int[] counts = new int[Counted.values().length];
    private long derivedLoadBytes;

    private ReadBudget(Limits limits, Memory memory, boolean trusted) {
        this.limits = limits;
        this.memory = new BatchedMemory(memory);
        this.trusted = trusted;
    }

    public static ReadBudget forUpload(Limits limits, Memory memory) {
        return new ReadBudget(limits, memory, false);
    }

    /** What was stored must open, whatever today's limits are, and sums may exceed what a single value may be. */
    public static ReadBudget forStored(Memory memory) {
        int any = Integer.MAX_VALUE;
        return new ReadBudget(new Limits(any, any, any, any), memory, true);
    }

    public boolean isTrusted() {
        return trusted;
    }

    int nesting() {
        return limits.nesting();
    }

    void object() {
        bytes(BYTES_PER_OBJECT);
    }

    void bytes(long count) {
        memory.reserve(count);
    }

    /** Counts the bytes of loads that a route leaves out and recompute may add. */
    public void derivedLoads(long count) {
        derivedLoadBytes += count;
        if (derivedLoadBytes > limits.bodyBytes()) {
            throw new TooLarge(
                    "The document has too many types of load: listing each on every transition of its route would add more than "
                            + limits.bodyBytes() + " bytes. Use fewer types, or split the plan.");
        }
        bytes(count);
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public void count(Counted what) {
        long limit =
                switch (what) {
                    case ROUTES, VEHICLES -> limits.routes();
                    case VISITS, BREAKS, SKIPPED_SHIPMENTS, SHIPMENTS -> limits.visits();
                    case TRANSITIONS -> (long) limits.visits() + limits.routes();
                };
        if (++counts[what.ordinal()] > limit) {
            throw new TooLarge("The document has more than " + limit + " "
                    + what.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ". Split the plan.");
        }
    }

    /** One cell of a matrix. */
    void number() {
        bytes(Double.BYTES);
    }
}
