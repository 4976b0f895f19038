package dev.routebook.domain.route;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An amount for each type of load, sorted by type. A type that isn't listed has the amount zero. */
public final class Loads {
    public static final Loads NONE = new Loads(new String[0], new long[0], Map.of());

    private final String[] types;
    private final long[] amounts;
    private final Map<String, Extras> extras;

    /** The types are sorted and distinct. */
    Loads(String[] types, long[] amounts, Map<String, Extras> extras) {
        this.types = types;
        this.amounts = amounts;
        this.extras = extras;
    }

    public static Loads of(String type, long amount) {
        return new Loads(new String[] {type}, new long[] {amount}, Map.of());
    }

    public static Loads of(Map<String, Long> amounts) {
        return of(amounts, Map.of());
    }

    /** @param extras the fields that stood beside a type's amount */
    public static Loads of(Map<String, Long> amounts, Map<String, Extras> extras) {
        String[] types = amounts.keySet().toArray(new String[0]);
        Arrays.sort(types);
        long[] values = new long[types.length];
        Arrays.setAll(values, i -> amounts.getOrDefault(types[i], 0L));
        return new Loads(
                types, values, extras.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(extras)));
    }

    public boolean isEmpty() {
        return types.length == 0;
    }

    public int size() {
        return types.length;
    }

    public String typeAt(int index) {
        return types[index];
    }

    public long amountAt(int index) {
        return amounts[index];
    }

    public long amount(String type) {
        int index = Arrays.binarySearch(types, type);
        return index < 0 ? 0 : amounts[index];
    }

    public Map<String, Extras> extras() {
        return extras;
    }

    public Map<String, Long> toMap() {
        Map<String, Long> map = new LinkedHashMap<>();
        for (int i = 0; i < types.length; i++) {
            map.put(types[i], amounts[i]);
        }
        return map;
    }

    /** @throws ArithmeticException if an amount leaves the 64-bit range */
    public Loads plus(Loads other) {
        return combine(other, Math::addExact);
    }

    /** @throws ArithmeticException if an amount leaves the 64-bit range */
    public Loads minus(Loads other) {
        return combine(other, Math::subtractExact);
    }

    /** These amounts, with the fields that stood beside those they replace. */
    public Loads replacing(Loads stated) {
        if (stated.extras.isEmpty()) {
            return this;
        }
        Loads withEveryType = combine(stated, (mine, theirs) -> mine);
        return new Loads(withEveryType.types, withEveryType.amounts, stated.extras);
    }

    /** Whether the amounts agree, however the zeros are listed. */
    public boolean sameAmounts(Loads other) {
        if (Arrays.equals(types, other.types)) {
            return Arrays.equals(amounts, other.amounts);
        }
        return Arrays.stream(combine(other, (a, b) -> a ^ b).amounts).allMatch(difference -> difference == 0);
    }

    private Loads combine(Loads other, LongBinaryOperator operation) {
        String[] union = other.isEmpty() || Arrays.equals(types, other.types) ? types : unionWith(other);
        long[] results = new long[union.length];
        int mine = 0;
        int theirs = 0;
        for (int i = 0; i < union.length; i++) {
            long a = mine < types.length && types[mine].equals(union[i]) ? amounts[mine++] : 0;
            long b = theirs < other.types.length && other.types[theirs].equals(union[i]) ? other.amounts[theirs++] : 0;
            results[i] = operation.applyAsLong(a, b);
        }
        return new Loads(union, results, Map.of());
    }

    private String[] unionWith(Loads other) {
        Set<String> union = new TreeSet<>(Arrays.asList(types));
        return union.addAll(Arrays.asList(other.types)) ? union.toArray(new String[0]) : types;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Loads that
                && Arrays.equals(types, that.types)
                && Arrays.equals(amounts, that.amounts)
                && extras.equals(that.extras);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(types) + Arrays.hashCode(amounts);
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
