package dev.routebook.benchmarks;

import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.JsonWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.openjdk.jmh.util.ListStatistics;

/** A day's statistics, with and without a stored route that ends in the year 9999. The two take turns. */
final class OutlierRun {
    private static final int WARM_UP = 3_000;
    private static final int TURNS = 10;
    private static final int PER_TURN = 200;

    private OutlierRun() {}

    static void run() throws Exception {
        FilledStore.Question question = new FilledStore.Question(
                "One day's statistics",
                store -> "/v1/stats?groupBy=day&timeZone=Europe/Paris&from=%1$s&to=%1$s".formatted(store.anyDay()));
        Instant start = Instant.parse("2023-01-01T00:00:00Z");
        Route endless = RouteBuilder.startingAt(start)
                .idle(Duration.between(start, Instant.parse("9999-01-01T00:00:00Z")))
                .end();
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            FilledStore store = new FilledStore(stack, 4_000);
            store.ask(question, WARM_UP, new ListStatistics());
            ListStatistics without = new ListStatistics();
            ListStatistics with = new ListStatistics();
            for (int turn = 0; turn < TURNS; turn++) {
                store.ask(question, PER_TURN, without);
                connection.post(JsonWriter.WHOLE.toBytes(Plan.of(List.of(endless))));
                store.ask(question, PER_TURN, with);
                stack.sql("delete from plan where end_time > '9000-01-01'");
            }
            Results.table("Beside a route that ends in 9999", "Question | Without it | With it | Ratio");
            Results.row(
                    "%s | %.2f ms | %.2f ms | %.2f×",
                    question.title(),
                    without.getPercentile(50),
                    with.getPercentile(50),
                    with.getPercentile(50) / without.getPercentile(50));
        }
    }
}
