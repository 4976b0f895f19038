package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.openjdk.jmh.util.ListStatistics;
import org.postgresql.PGConnection;

/** Work in bulk, on a year of days of 50 routes with 40 visits in each of three fleets, and on a tenth of that. */
final class RecordsRun {
    private static final List<String> FLEETS = List.of("north", "south", "west");
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int YEAR = 365;
    private static final int MONTH = 30;
    private static final int TURNS = 16;
    private static final int PER_TURN = 25;
    private static final List<String> QUESTIONS = List.of(
            "minCost=300&maxCost=310",
            "late=true",
            "bbox=-180,-90,180,90",
            "bbox=-1,-1,1,1",
            "orderBy=routeTotalCost%20desc",
            "orderBy=travelDistanceMeters",
            "orderBy=totalDuration%20desc&fleet=south");

    /** The baseline has no windows or positions to give, since it keeps no request. */
    private static final String BASELINE_VISITS = """
            copy (select id, number, route ->> 'vehicleIndex', route ->> 'vehicleLabel', visit ->> 'shipmentIndex',
                         visit ->> 'isPickup', visit ->> 'shipmentLabel', visit ->> 'visitLabel', visit ->> 'startTime',
                         next ->> 'startTime', leg ->> 'travelDuration', leg ->> 'travelDistanceMeters',
                         leg ->> 'waitDuration', visit -> 'loadDemands', next -> 'vehicleLoads'
                  from (select id, route - 'visits' - 'transitions' as route, route -> 'visits' as visits,
                               route -> 'transitions' as legs from baseline offset 0) as routes,
                       rows from (jsonb_array_elements(visits), jsonb_array_elements(legs), jsonb_array_elements(legs - 0))
                           with ordinality as stop (visit, leg, next, number)
                  where visit is not null) to stdout (format csv)""";

    private RecordsRun() {}

    static void run() throws Exception {
        try (Stack small = new Stack();
                Stack large = new Stack()) {
            fill(small, YEAR / 10);
            fill(large, YEAR);
            Results.table("Records in bulk", "Work | Its time | Baseline | Its time | Ratio");
            try (HttpConnection few = small.connect();
                    HttpConnection many = large.connect()) {
                for (String question : QUESTIONS) {
                    compareGrowth(question, few, many);
                }
                Follower behindFew = new Follower(small, few);
                Follower behindMany = new Follower(large, many);
                new Rounds(10, 21)
                        .compare(
                                "An extract after one change",
                                behindMany::afterOneChange,
                                "A tenth of the store",
                                behindFew::afterOneChange);
            }
            extract(large);
            reprice(large);
        }
    }

    /** From a folder with a file for each response and each request. */
    static void importing() throws Exception {
        Path folder = Files.createTempDirectory("routebook-import");
        try (Stack stack = new Stack()) {
            for (int i = 0; i < 1_000; i++) {
                SolvedPlan day = dayOf(i);
                Files.write(folder.resolve(i + ".response.json"), JsonWriter.WHOLE.toBytes(day.plan()));
                Files.writeString(folder.resolve(i + ".request.json"), RequestJson.of(day.request()));
            }
            String loop =
                    "for plan in \"$0\"/*.response.json; do curl -fsS --noproxy '*' -o /dev/null -F \"a=@$plan\" -F \"b=@${plan%.response.json}.request.json\" \"$1/v1/plans\"; done";
            ProcessBuilder command = Builds.launcher();
            command.command(Stream.concat(
                            command.command().stream(), Stream.of("import", folder.toString(), "--to", stack.address()))
                    .toList());
            Results.table("Importing", "Work | Its time | Baseline | Its time | Ratio");
            // The command goes first, and so meets the colder service.
            new Rounds(0, 1)
                    .compare(
                            "import of 1,000 plans",
                            () -> timed(() -> Stack.output(command)),
                            "curl, one by one",
                            () -> timed(() -> Stack.output(
                                    new ProcessBuilder("bash", "-ec", loop, folder.toString(), stack.address()))));
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    private static void fill(Stack stack, int days) throws Exception {
        stack.sql("create table baseline (id bigint generated always as identity primary key, route jsonb not null)");
        try (HttpConnection connection = stack.connect();
                Connection database = stack.database();
                PreparedStatement insert = database.prepareStatement(
                        "insert into baseline (route) select route from jsonb_array_elements(cast(? as jsonb) -> 'routes') as route, generate_series(1, "
                                + FLEETS.size() + ")")) {
            for (int day = 0; day < days; day++) {
                SolvedPlan solved = dayOf(day);
                byte[] both = Inputs.withRequest(solved);
                for (String fleet : FLEETS) {
                    connection.post("?fleet=" + fleet, both);
                }
                insert.setString(1, new String(JsonWriter.WHOLE.toBytes(solved.plan()), UTF_8));
                insert.executeUpdate();
            }
        }
        stack.sql("vacuum analyze");
        stack.sql("checkpoint");
    }

    private static void compareGrowth(String question, HttpConnection few, HttpConnection many) throws IOException {
        ListStatistics before = new ListStatistics();
        ListStatistics after = new ListStatistics();
        for (int turn = -TURNS / 4; turn < TURNS; turn++) {
            for (HttpConnection store : List.of(few, many)) {
                for (int i = 0; i < PER_TURN; i++) {
                    store.get("/v1/routes?" + question);
                    if (turn >= 0) {
                        (store.equals(few) ? before : after).addValue(store.lastMilliseconds());
                    }
                }
            }
        }
        Results.row(
                "`%s` at p99, finding %d | %.2f ms | A tenth of the store | %.2f ms | %.2f×",
                question,
                Inputs.JSON
                        .readTree(many.get("/v1/routes?" + question))
                        .get("routes")
                        .size(),
                after.getPercentile(99),
                before.getPercentile(99),
                after.getPercentile(99) / before.getPercentile(99));
    }

    private static void extract(Stack stack) throws Exception {
        long heap = stack.liveHeapKibibytes();
        long heapMidway;
        try (InputStream rows = open(stack, "visits?format=csv").body()) {
            rows.skipNBytes(300 << 20);
            heapMidway = stack.liveHeapKibibytes();
        }
        try (Connection database = stack.database()) {
            new Rounds(0, 1)
                    .compare(
                            "Extracting all visits",
                            () -> timed(() -> IOUtils.consume(
                                    open(stack, "visits?format=csv").body())),
                            "COPY out of jsonb",
                            () -> timed(() -> database.unwrap(PGConnection.class)
                                    .getCopyAPI()
                                    .copyOut(BASELINE_VISITS, OutputStream.nullOutputStream())));
        }
        Results.row(
                "The live heap after 300 MiB of it | %d MiB | Before it | %d MiB | %.2f×",
                heapMidway >> 10, heap >> 10, (double) heapMidway / heap);
    }

    private static void reprice(Stack stack) throws Exception {
        List<byte[]> month = IntStream.range(0, MONTH)
                .mapToObj(day -> Inputs.withRequest(dayOf(day)))
                .toList();
        AtomicInteger round = new AtomicInteger();
        try (HttpConnection connection = stack.connect()) {
            Callable<Double> store = () -> timed(() -> {
                round.incrementAndGet();
                for (byte[] day : month) {
                    connection.post("?fleet=month-" + round, day);
                }
                return month;
            });
            store.call();
            new Rounds(2, 5)
                    .compare(
                            "Repricing a month",
                            () -> connection.ask(
                                    "/v1/recomputations?fleet=month-" + round,
                                    "{\"prices\":[{\"costPerKilometer\":0.62}]}".getBytes(UTF_8)),
                            "Storing it",
                            store);
        }
    }

    /** Keeps up with one store, in which it changes a plan each time. */
    private static final class Follower {
        private final Stack stack;
        private final HttpConnection connection;
        private final String plan;
        private String cursor;
        private int price;

        Follower(Stack stack, HttpConnection connection) throws Exception {
            this.stack = stack;
            this.connection = connection;
            this.plan = "/v1/plans/"
                    + Inputs.JSON
                            .readTree(connection.get("/v1/plans"))
                            .at("/plans/0/id")
                            .asText();
            this.cursor = cursorOf(open(stack, "reports"));
        }

        double afterOneChange() throws Exception {
            connection.ask(plan + "/recompute", ("{\"prices\":[{\"fixedCost\":" + ++price + "}]}").getBytes(UTF_8));
            return timed(() -> cursor = cursorOf(open(stack, "visits?after=" + cursor)));
        }

        private static String cursorOf(HttpResponse<InputStream> answer) throws IOException {
            IOUtils.consume(answer.body());
            return answer.headers().firstValue("Routebook-Cursor").orElseThrow();
        }
    }

    private static HttpResponse<InputStream> open(Stack stack, String table) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(stack.address() + "/v1/extract/" + table))
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
    }

    private static SolvedPlan dayOf(int day) {
        return PlanGenerator.seeded(day)
                .routes(50)
                .visitsPerRoute(40)
                .day(FIRST_DAY.plusDays(day))
                .generate();
    }

    private static double timed(Callable<?> work) throws Exception {
        long began = System.nanoTime();
        work.call();
        return (System.nanoTime() - began) / 1e6;
    }
}
