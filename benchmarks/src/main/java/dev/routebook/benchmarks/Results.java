package dev.routebook.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** Prints Markdown tables. */
final class Results {
    private Results() {}

    static void table(String title, String... columns) {
        System.out.printf(
                "%n## %s%n%n| %s |%n|%s%n", title, String.join(" | ", columns), " --- |".repeat(columns.length));
    }

    static void row(String cells, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
    }

    static double percentile(double[] samples, double fraction) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.ceil(fraction * sorted.length) - 1];
    }

    static double median(double[] samples) {
        return percentile(samples, 0.5);
    }
}
