package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.List;
import org.openjdk.jmh.util.ListStatistics;

/** Whole days of reports, each a little late, on routes of 40 stops. Everything that is compared takes turns. */
final class ProgressRun {

    private static final int STOPS = 40;
    private static final int SMALL = 8;
    private static final int WARM_UP_DAYS = 120;
    private static final int DAYS = 40;

    /** A stored plan, whose routes are driven one after another. */
    private record Fleet(SolvedPlan solved, String id, List<String> routeIds) {

        static Fleet store(int routes, HttpConnection connection) throws IOException {
            SolvedPlan solved =
                    PlanGenerator.seeded(1).routes(routes).visitsPerRoute(STOPS).generate();
            JsonNode stored = Inputs.JSON.readTree(connection.post(Inputs.withRequest(solved)));
            return new Fleet(
                    solved, stored.path("id").asText(), stored.path("routes").findValuesAsText("id"));
        }

        String path(int route) {
            return "/v1/routes/" + routeIds.get(route);
        }

        List<String> reportsOf(int route) {
            return Inputs.lateReports(solved.plan().routes().get(route));
        }
    }

    private ProgressRun() {}

    static void run() throws Exception {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            Results.table("Following the day", "Work | Time | Baseline | Its time | Ratio");
            reports(stack, connection);
            plans(connection);
        }
    }

    private static void reports(Stack stack, HttpConnection connection) throws Exception {
        stack.sql("create table plain_report (id bigserial primary key, body text)");
        ListStatistics small = new ListStatistics();
        ListStatistics large = new ListStatistics();
        ListStatistics plain = new ListStatistics();
        Fleet many = Fleet.store(25 * SMALL, connection);
        Fleet few = Fleet.store(SMALL, connection);
        try (Connection database = stack.database();
                PreparedStatement insert = database.prepareStatement("insert into plain_report (body) values (?)")) {
            for (int day = 0; day < WARM_UP_DAYS + DAYS; day++) {
                few = day % SMALL == 0 ? Fleet.store(SMALL, connection) : few;
                List<String> ofFew = few.reportsOf(day % SMALL);
                List<String> ofMany = many.reportsOf(day);
                for (int i = 0; i < ofFew.size(); i++) {
                    double inSmall = connection.ask(
                            few.path(day % SMALL) + "/reports", ofFew.get(i).getBytes(UTF_8));
                    double inLarge = connection.ask(
                            many.path(day) + "/reports", ofMany.get(i).getBytes(UTF_8));
                    long began = System.nanoTime();
                    connection.get(few.path(day % SMALL));
                    insert.setString(1, ofFew.get(i));
                    insert.executeUpdate();
                    if (day >= WARM_UP_DAYS) {
                        plain.addValue((System.nanoTime() - began) / 1e6);
                        small.addValue(inSmall);
                        large.addValue(inLarge);
                    }
                }
            }
        }
        Results.medians("A report, with its forecast", small, "A GET of the route, and one plain insert", plain);
        Results.medians("The same in a plan of 200 routes", large, "In one of 8", small);
    }

    private static void plans(HttpConnection connection) throws IOException {
        List<Fleet> fleets = List.of(Fleet.store(20, connection), Fleet.store(200, connection));
        for (Fleet fleet : fleets) {
            for (int route = 0; route < fleet.routeIds.size(); route++) {
                String morning = "[" + String.join(",", fleet.reportsOf(route).subList(0, STOPS)) + "]";
                connection.ask(fleet.path(route) + "/reports", morning.getBytes(UTF_8));
            }
        }
        List<ListStatistics> times = List.of(new ListStatistics(), new ListStatistics());
        for (int turn = -60; turn < 60; turn++) {
            for (int i = 0; i < fleets.size(); i++) {
                connection.get("/v1/plans/" + fleets.get(i).id + "/progress");
                if (turn >= 0) {
                    times.get(i).addValue(connection.lastMilliseconds());
                }
            }
        }
        Results.medians("A plan's progress at midday, with 200 routes", times.get(1), "With 20", times.get(0));
    }
}
