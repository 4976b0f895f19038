package dev.routebook.benchmarks;

import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** Prints Markdown tables. */
final class Results {
    private Results() {}

    static void table(String title, String columns) {
        System.out.printf("%n## %s%n%n| %s |%n| %s |%n", title, columns, columns.replaceAll("[^| ][^|]*[^| ]", "---"));
    }

    static void row(String cells, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
    }

    /** A row that compares two medians, in milliseconds. */
    static void medians(String work, ListStatistics ours, String baseline, ListStatistics theirs) {
        row(
                "%s | %.2f ms | %s | %.2f ms | %.2f×",
                work,
                ours.getPercentile(50),
                baseline,
                theirs.getPercentile(50),
                ours.getPercentile(50) / theirs.getPercentile(50));
    }
}
