package dev.routebook.benchmarks;

import dev.routebook.domain.fixtures.PlanGenerator;
import org.openjdk.jmh.util.ListStatistics;

/** Storing a plan of 100 MB with its request, against one of 10 MB. */
final class LargePlanRun {
    private static final int VISITS_PER_ROUTE = 100;
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 15;
    private static final String ROW = "%.1f MB | %.2f s | %.1f×";

    private LargePlanRun() {}

    static void run() throws Exception {
        byte[] small = ofSize(10_000_000);
        byte[] large = ofSize(100_000_000);
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            for (int i = 0; i < WARM_UP; i++) {
                connection.post(small);
            }
            ListStatistics smallSeconds = new ListStatistics();
            ListStatistics largeSeconds = new ListStatistics();
            for (int round = 0; round < ROUNDS; round++) {
                connection.post(small);
                smallSeconds.addValue(connection.lastMilliseconds() / 1e3);
                connection.post(large);
                largeSeconds.addValue(connection.lastMilliseconds() / 1e3);
            }
            double ratio = largeSeconds.getPercentile(50) / smallSeconds.getPercentile(50);
            Results.table("Large plans, on a 1 GiB heap", "Body | Time to store | Ratio");
            Results.row(ROW, small.length / 1e6, smallSeconds.getPercentile(50), 1.0);
            Results.row(ROW, large.length / 1e6, largeSeconds.getPercentile(50), ratio);
        }
    }

    private static byte[] ofSize(long bytes) {
        int routes = 100;
        // A route's size depends a little on how many there are, so the estimate is made twice.
        for (int estimate = 0; estimate < 2; estimate++) {
            routes = (int) (routes * bytes / ofRoutes(routes).length);
        }
        return ofRoutes(routes);
    }

    private static byte[] ofRoutes(int routes) {
        return Inputs.withRequest(PlanGenerator.seeded(1)
                .routes(routes)
                .visitsPerRoute(VISITS_PER_ROUTE)
                .generate());
    }
}
