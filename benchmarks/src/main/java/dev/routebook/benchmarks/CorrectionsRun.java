package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.io.IOException;
import java.util.List;

/** Two simulated fleets of 8 vans with 25 stops each, on one service. One has a year of days behind it, and the other the last month of those. */
final class CorrectionsRun {
    private static final int VANS = 8;
    private static final int YEAR = 365;
    private static final int MONTH = 30;

    private CorrectionsRun() {}

    static void run() throws Exception {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            Results.table("Corrections to a request of 200 visits", "Work | Time | Baseline | Its time | Ratio");
            for (int round : List.of(1, 7)) {
                SimulatedFleet truth =
                        SimulatedFleet.seeded(1).sized(VANS, 25).planted().returningAfter(round);
                live("year-" + round, truth, YEAR, connection);
                live("month-" + round, truth, MONTH, connection);
                while (stack.sql("select count(*) from route_progress where found_closed is null") > 0) {
                    Thread.sleep(1_000);
                }
                stack.sql("vacuum analyze");
                byte[] request = RequestJson.of(truth.day(YEAR).request()).getBytes(UTF_8);
                new Rounds(60, 60)
                        .compare(
                                "From a year, with each place visited " + (round == 1 ? "daily" : "weekly"),
                                () -> connection.ask("/v1/corrections?fleet=year-" + round, request),
                                "From a month",
                                () -> connection.ask("/v1/corrections?fleet=month-" + round, request));
            }
        }
    }

    private static void live(String fleet, SimulatedFleet truth, int days, HttpConnection connection)
            throws IOException {
        for (int day = YEAR - days; day < YEAR; day++) {
            SolvedPlan solved = truth.day(day);
            List<String> routes = Inputs.JSON
                    .readTree(connection.post("?fleet=" + fleet, Inputs.withRequest(solved)))
                    .path("routes")
                    .findValuesAsText("id");
            for (int van = 0; van < VANS; van++) {
                connection.ask(
                        "/v1/routes/" + routes.get(van) + "/reports",
                        Drive.json(truth.reports(day, solved, van)).getBytes(UTF_8));
            }
        }
    }
}
