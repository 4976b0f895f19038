package dev.routebook.benchmarks;

import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.sql.SQLException;
import java.time.Duration;

/** What the service and its database spend on followed routes from which nothing is heard. */
final class WatchRun {

    private static final int PLANS = 5;
    private static final int ROUTES = 200;
    private static final Duration SETTLING = Duration.ofSeconds(20);
    private static final Duration MEASURED = Duration.ofSeconds(60);

    private WatchRun() {}

    static void run() throws Exception {
        SolvedPlan solved =
                PlanGenerator.seeded(1).routes(ROUTES).visitsPerRoute(40).generate();
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            // An hour late, so that stops keep coming at risk.
            for (int i = 0; i < PLANS; i++) {
                connection.link(StoredPlan.withNowAt(
                                solved.plan().routes().get(0).start().plusSeconds(3_600 + 7 * i), solved, connection)
                        .routePath(0));
            }
            while (stack.sql("select count(*) from route_progress where order_count is not null") < PLANS * ROUTES) {
                Thread.sleep(500);
            }
            Thread.sleep(SETTLING.toMillis());
            long told = stack.sql("select count(*) from event");
            double watching = coresUsed(stack);
            told = stack.sql("select count(*) from event") - told;
            stack.sql("update route_progress set look_time = now() + interval '1 day'");
            Results.table("Watching 1,000 silent routes", "Cores | Events in a minute | Cores with none to watch");
            Results.row("%.3f | %d | %.3f", watching, told, coresUsed(stack));
        }
    }

    private static double coresUsed(Stack stack) throws InterruptedException, SQLException {
        ProcessorTime used = new ProcessorTime(stack);
        Thread.sleep(MEASURED.toMillis());
        return (double) (used.serviceMillis() + used.databaseMillis()) / MEASURED.toMillis();
    }
}
