package dev.routebook.domain.details;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One order's details as they were sent, before the order has been looked for.
 *
 * @param over gives what an order's details become. A CSV changes only what it has columns for
 * @param slot {@code null} leaves the one that it has, unless {@code dropsSlot}
 * @param line finds where it stands in its file, which only a refusal needs
 * @param field a JSON Pointer to it; empty in a CSV
 */
public record SentDetails(
        @Nullable Integer shipmentIndex,
        @Nullable String shipmentLabel,
        Details details,
        UnaryOperator<Details> over,
        @Nullable Slot slot,
        boolean dropsSlot,
        IntSupplier line,
        String field) {
    public static final int MOST_AT_ONCE = 100_000;

    private static final int MOST_LINES_NAMED = 20;

    /** One that replaces an order's details whole. */
    public SentDetails(
            @Nullable Integer shipmentIndex,
            @Nullable String shipmentLabel,
            Details details,
            @Nullable Slot slot,
            boolean dropsSlot,
            IntSupplier line,
            String field) {
        this(shipmentIndex, shipmentLabel, details, stored -> details, slot, dropsSlot, line, field);
    }

    /**
     * By shipment index. A row that merely repeats another is passed over.
     *
     * @param labels those of the plan's orders, by shipment index
     * @throws UnknownOrder if a row fits no order, or several, or one that another row has
     */
    public static SortedMap<Integer, SentDetails> matched(List<SentDetails> rows, Map<Integer, String> labels) {
        Map<String, List<Integer>> byLabel = new HashMap<>();
        labels.forEach((index, label) -> byLabel.computeIfAbsent(plain(label), first -> new ArrayList<>())
                .add(index));
        requireAllFit(rows, row -> row.misfitAmong(labels, byLabel));
        SortedMap<Integer, SentDetails> matched = new TreeMap<>();
        for (SentDetails row : rows) {
            int index = row.shipmentIndex != null
                    ? row.shipmentIndex
                    : row.namedAmong(byLabel).get(0);
            SentDetails other = matched.putIfAbsent(index, row);
            if (other != null && !other.says().equals(row.says())) {
                throw row.refuse("Line " + other.line.getAsInt() + " has other details for the same order, shipment "
                        + index + ". Keep one row for each order.");
            }
        }
        return matched;
    }

    /** All that it sets. */
    public List<?> says() {
        return Arrays.asList(details, slot, dropsSlot);
    }

    public UnknownOrder refuse(String cause) {
        return new UnknownOrder(line.getAsInt(), field, cause);
    }

    /** Names the other wrong rows too, so that a file is mended in one go. */
    private static void requireAllFit(List<SentDetails> rows, Function<SentDetails, Optional<String>> misfit) {
        List<SentDetails> wrong =
                rows.stream().filter(row -> misfit.apply(row).isPresent()).toList();
        if (wrong.isEmpty()) {
            return;
        }
        String others = wrong.stream()
                .skip(1)
                .limit(MOST_LINES_NAMED)
                .map(row -> Integer.toString(row.line.getAsInt()))
                .collect(Collectors.joining(
                        ", ",
                        " Other lines that don't fit: ",
                        wrong.size() - 1 > MOST_LINES_NAMED
                                ? " and " + (wrong.size() - 1 - MOST_LINES_NAMED) + " more."
                                : "."));
        throw wrong.get(0).refuse(misfit.apply(wrong.get(0)).orElseThrow() + (wrong.size() > 1 ? others : ""));
    }

    /** Why it doesn't name just one order, if it doesn't. */
    private Optional<String> misfitAmong(Map<Integer, String> labels, Map<String, List<Integer>> byLabel) {
        List<Integer> named = namedAmong(byLabel);
        if (shipmentIndex != null && !labels.containsKey(shipmentIndex)) {
            return Optional.of("The plan has no shipment " + shipmentIndex + ". Indices count from 0.");
        }
        if (shipmentIndex != null && shipmentLabel != null && !named.contains(shipmentIndex)) {
            return Optional.of("Shipment " + shipmentIndex + " isn't labelled \"" + shipmentLabel
                    + "\". Are these another plan's details?");
        }
        if (shipmentIndex != null || named.size() == 1) {
            return Optional.empty();
        }
        return Optional.of(
                named.isEmpty()
                        ? "The plan has no order labelled \"" + shipmentLabel + "\". Correct the row, or leave it out."
                        : named.size() + " orders are labelled \"" + shipmentLabel
                                + "\". Name one by its shipmentIndex.");
    }

    private List<Integer> namedAmong(Map<String, List<Integer>> byLabel) {
        return shipmentLabel == null ? List.of() : byLabel.getOrDefault(plain(shipmentLabel), List.of());
    }

    /** Spreadsheets and file systems differ in how they spell an accent or a space, and lose the spaces around a cell. */
    private static String plain(String label) {
        return Normalizer.normalize(label.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
    }
}
