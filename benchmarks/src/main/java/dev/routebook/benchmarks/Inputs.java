package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plans that are measured, without white space. */
final class Inputs {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String GENERATED = "generated";

    /** How many different orders an in-process run goes through. */
    static final int SAMPLE = 8;

    private Inputs() {}

    /** The real plans, if the corpus is there, and a generated one of a like size. */
    static List<String> names() {
        return Stream.concat(
                        Stream.of("moderate-merged", "moderate-local").filter(name -> Files.exists(file(name))),
                        Stream.of(GENERATED))
                .toList();
    }

    static byte[] response(String name) throws IOException {
        return name.equals(GENERATED)
                ? JsonWriter.WHOLE.toBytes(usual(1).plan())
                : JSON.writeValueAsBytes(JSON.readTree(file(name).toFile()));
    }

    /** Eight routes of 137 visits, as in moderate-merged, with each route that many times as long. */
    static SolvedPlan usual(int times) {
        return PlanGenerator.seeded(1).routes(8).visitsPerRoute(137 * times).generate();
    }

    /** The indices of those with a pickup and a delivery, or of the others. */
    static List<Integer> shipments(SolvedPlan solved, boolean pairs) {
        return IntStream.range(0, solved.request().shipments().size())
                .filter(i -> solved.request().shipments().get(i).pickups().isEmpty() != pairs)
                .boxed()
                .toList();
    }

    /** An arrival and a departure for each stop, all five minutes late. */
    static List<String> lateReports(Route route) {
        String report = "{\"kind\":\"%s\",\"time\":\"%s\",\"shipmentIndex\":%d,\"isPickup\":%b}";
        List<String> reports = new ArrayList<>();
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            reports.add(report.formatted(
                    "ARRIVED", route.visitStart(i).plusSeconds(300), visit.shipmentIndex(), visit.isPickup()));
            reports.add(report.formatted(
                    "DEPARTED", route.visitEnd(i).plusSeconds(300), visit.shipmentIndex(), visit.isPickup()));
        }
        return reports;
    }

    /** The route's first order that is only delivered changes places with a neighbour, and at the next turn goes back. */
    static String reordering(Route route, int turn) {
        int position = IntStream.range(0, route.visits().size())
                .filter(i -> route.visits().stream()
                        .noneMatch(visit -> visit.isPickup()
                                && visit.shipmentIndex()
                                        == route.visits().get(i).shipmentIndex()))
                .findFirst()
                .orElseThrow();
        return "{\"operations\":[{\"op\":\"assign\",\"shipmentIndex\":%d,\"vehicleIndex\":%d,\"deliveryPosition\":%d}]}"
                .formatted(
                        route.visits().get(position).shipmentIndex(),
                        route.vehicleIndex(),
                        position + Math.floorMod(turn + 1, 2));
    }

    static byte[] withRequest(SolvedPlan solved) {
        String response = new String(JsonWriter.WHOLE.toBytes(solved.plan()), UTF_8);
        return ("{\"request\":" + RequestJson.of(solved.request()) + ",\"response\":" + response + "}").getBytes(UTF_8);
    }

    private static Path file(String name) {
        return Path.of(System.getProperty("routebook.samples", ""), "corpus", name + ".response.json");
    }
}
