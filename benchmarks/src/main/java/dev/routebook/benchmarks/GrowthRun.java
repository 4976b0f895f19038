package dev.routebook.benchmarks;

import java.util.List;

/** The same questions to a store and to one ten times its size. They take turns, so both meet the same noise. */
final class GrowthRun {
    private static final int WARM_UP = 20_000;
    private static final int TURNS = 50;
    private static final int PER_TURN = 200;

    private GrowthRun() {}

    static void run() throws Exception {
        try (Stack first = new Stack();
                Stack second = new Stack()) {
            List<FilledStore> stores = List.of(new FilledStore(first, 20_000), new FilledStore(second, 200_000));
            Results.table(
                    "As the store grows",
                    "Question",
                    "20,000 routes: median, p99",
                    "200,000 routes: median, p99",
                    "Growth of p99");
            for (FilledStore.Question question : FilledStore.Question.values()) {
                double[][] samples = new double[stores.size()][TURNS * PER_TURN];
                for (FilledStore store : stores) {
                    store.ask(question, WARM_UP);
                }
                for (int turn = 0; turn < TURNS; turn++) {
                    for (int i = 0; i < stores.size(); i++) {
                        System.arraycopy(
                                stores.get(i).ask(question, PER_TURN), 0, samples[i], turn * PER_TURN, PER_TURN);
                    }
                }
                double small = Results.percentile(samples[0], 0.99);
                double large = Results.percentile(samples[1], 0.99);
                Results.row(
                        "%s | %.2f, %.2f ms | %.2f, %.2f ms | %.2f×",
                        question.title,
                        Results.median(samples[0]),
                        small,
                        Results.median(samples[1]),
                        large,
                        large / small);
            }
        }
    }
}
