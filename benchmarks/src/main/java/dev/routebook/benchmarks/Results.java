package dev.routebook.benchmarks;

import java.util.Locale;

/** Prints Markdown tables. */
final class Results {
    private Results() {}

    static void table(String title, String columns) {
        System.out.printf("%n## %s%n%n| %s |%n| %s |%n", title, columns, columns.replaceAll("[^| ][^|]*[^| ]", "---"));
    }

    static void row(String cells, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
    }
}
