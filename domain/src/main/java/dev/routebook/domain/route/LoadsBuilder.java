package dev.routebook.domain.route;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects amounts in any order. A plan has thousands of loads of a few types each, which need no map. */
public final class LoadsBuilder {
    private static final int FEW = 8;
    private static final String[] NO_TYPES = {};
    private static final long[] NO_AMOUNTS = {};

    private String[] types = NO_TYPES;
    private long[] amounts = NO_AMOUNTS;
    private @Nullable Map<String, Long> many;
    private Map<String, Extras> extras = Map.of();

    /** Returns {@code false} if the type is already listed. */
    public boolean add(String type, long amount, Extras beside) {
        if (!beside.isEmpty()) {
            extras = extras.isEmpty() ? new HashMap<>() : extras;
            extras.put(type, beside);
        }
        if (many == null && (types.length == FEW || !extras.isEmpty())) {
            many = new Loads(types, amounts, Map.of()).toMap();
        }
        return many != null ? many.putIfAbsent(type, amount) == null : insert(type, amount);
    }

    public Loads build() {
        return many != null ? Loads.of(many, extras) : new Loads(types, amounts, Map.of());
    }

    private boolean insert(String type, long amount) {
        int at = -Arrays.binarySearch(types, type) - 1;
        if (at < 0) {
            return false;
        }
        String[] moreTypes = new String[types.length + 1];
        long[] moreAmounts = new long[types.length + 1];
        for (int i = 0; i < types.length; i++) {
            moreTypes[i < at ? i : i + 1] = types[i];
            moreAmounts[i < at ? i : i + 1] = amounts[i];
        }
        moreTypes[at] = type;
        moreAmounts[at] = amount;
        types = moreTypes;
        amounts = moreAmounts;
        return true;
    }
}
