package dev.routebook.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The costs before and after, by key, summed over the pages of a recomputation. */
final class CostSums {
    private static final List<String> FIGURES = List.of("before", "after", "change");

    private final Map<String, Map<String, Double>> byKey = new TreeMap<>();
    private final Map<String, Double> total = new HashMap<>();

    void add(JsonNode page) {
        add(total, page.path("totalCost"));
        page.path("costs")
                .properties()
                .forEach(cost -> add(byKey.computeIfAbsent(cost.getKey(), first -> new HashMap<>()), cost.getValue()));
    }

    /** No lines if no cost is known. */
    List<String> table() {
        if (total.isEmpty() && byKey.isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Cost", "Before", "After", "Change"));
        byKey.forEach((key, sums) -> rows.add(row(Harmless.line(key), sums)));
        rows.add(row("Total", total));
        int[] widths = IntStream.rangeClosed(0, FIGURES.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream().map(row -> aligned(row, widths)).toList();
    }

    private static void add(Map<String, Double> sums, JsonNode figures) {
        for (String figure : FIGURES) {
            if (figures.path(figure).isNumber()) {
                sums.merge(figure, figures.path(figure).asDouble(), Double::sum);
            }
        }
    }

    private static List<String> row(String name, Map<String, Double> sums) {
        List<String> row = new ArrayList<>(List.of(name));
        for (String figure : FIGURES) {
            Double sum = sums.get(figure);
            String amount = sum == null ? "unknown" : Words.decimal(sum, 2);
            boolean isRise = figure.equals("change") && sum != null && sum > 0 && !amount.equals("0.00");
            row.add(isRise ? "+" + amount : amount);
        }
        return row;
    }

    private static String aligned(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder(row.get(0))
                .append(" ".repeat(widths[0] - row.get(0).length()));
        for (int column = 1; column < widths.length; column++) {
            line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                    .append(row.get(column));
        }
        return line.toString();
    }
}
