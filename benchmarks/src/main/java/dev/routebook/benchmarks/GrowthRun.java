package dev.routebook.benchmarks;

import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** The same questions to a store and to one ten times its size. They take turns, so both meet the same noise. */
final class GrowthRun {
    private static final int WARM_UP = 4_000;
    private static final int TURNS = 50;
    private static final int PER_TURN = 200;

    private GrowthRun() {}

    static void run() throws Exception {
        try (Stack first = new Stack();
                Stack second = new Stack()) {
            FilledStore small = new FilledStore(first, 20_000);
            FilledStore large = new FilledStore(second, 200_000);
            Results.table(
                    "As the store grows",
                    "Question | 20,000 routes: median, p99 | 200,000 routes: median, p99 | Growth of p99");
            for (FilledStore.Question question : FilledStore.QUESTIONS) {
                small.ask(question, WARM_UP, new ListStatistics());
                large.ask(question, WARM_UP, new ListStatistics());
                ListStatistics before = new ListStatistics();
                ListStatistics after = new ListStatistics();
                for (int turn = 0; turn < TURNS; turn++) {
                    small.ask(question, PER_TURN, before);
                    large.ask(question, PER_TURN, after);
                }
                Results.row(
                        "%s | %s | %s | %.2f×",
                        question.title(),
                        spread(before),
                        spread(after),
                        after.getPercentile(99) / before.getPercentile(99));
            }
        }
    }

    private static String spread(ListStatistics milliseconds) {
        return String.format(
                Locale.ROOT, "%.2f, %.2f ms", milliseconds.getPercentile(50), milliseconds.getPercentile(99));
    }
}
