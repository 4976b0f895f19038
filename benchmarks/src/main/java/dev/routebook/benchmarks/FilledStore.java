package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.Edit;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** A service that holds one plan a day, each of 200 routes of 20 visits, and random questions to ask of it. */
final class FilledStore {
    private static final int ROUTES_A_DAY = 200;
    private static final int VISITS = 20;
    private static final int FIRST_NUMBER = 1_000_000;
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);

    static final List<Question> QUESTIONS = List.of(
            new Question("A route by id", store -> "/v1/routes/" + store.any(store.routeIds)),
            new Question("The first page of routes", store -> "/v1/routes"),
            new Question("A page in the second half", store -> "/v1/routes?pageToken=" + store.any(store.deepTokens)),
            new Question("An order by its label", store -> "/v1/visits?shipmentLabel=" + store.any(store.labels)),
            new Question("An order by its words", store -> "/v1/orders?q=" + store.any(store.labels)),
            new Question(
                    "An order by a number of its own",
                    store -> "/v1/orders?q=WO-" + (FIRST_NUMBER + store.random.nextInt(store.routeIds.size()))),
            new Question(
                    "One day's statistics",
                    store -> "/v1/stats?groupBy=day&from=%1$s&to=%1$s".formatted(store.anyDay())));

    record Question(String title, Function<FilledStore, String> path) {}

    private final Stack stack;
    private final int days;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> routeIds = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> deepTokens = new ArrayList<>();

    FilledStore(Stack stack, int routes) throws Exception {
        this.stack = stack;
        this.days = routes / ROUTES_A_DAY;
        try (HttpConnection connection = stack.connect()) {
            for (int day = 0; day < days; day++) {
                Plan plan = PlanGenerator.seeded(day)
                        .routes(ROUTES_A_DAY)
                        .visitsPerRoute(VISITS)
                        .day(FIRST_DAY.plusDays(day))
                        .labelPrefix(day + "-")
                        .generate()
                        .plan();
                routeIds.addAll(connection.store(JsonWriter.WHOLE.toBytes(numbered(plan))));
                plan.routes()
                        .forEach(route -> labels.add(
                                route.visits().get(random.nextInt(VISITS)).shipmentLabel()));
            }
            String token = "";
            for (int seen = ROUTES_A_DAY; seen < routes; seen += ROUTES_A_DAY) {
                byte[] page = connection.get("/v1/routes?pageSize=" + ROUTES_A_DAY + "&pageToken=" + token);
                token = Inputs.JSON.readTree(page).path("nextPageToken").asText();
                if (seen >= routes / 2) {
                    deepTokens.add(token);
                }
            }
        }
        // As autovacuum would have, in the years that this took.
        stack.sql("vacuum analyze");
        stack.sql("checkpoint");
    }

    void ask(Question question, int times, ListStatistics milliseconds) throws IOException {
        try (HttpConnection connection = stack.connect()) {
            JsonNode first = Inputs.JSON.readTree(connection.get(question.path().apply(this)));
            if (first.findValue("vehicleLabel") == null && first.path("groups").isEmpty()) {
                throw new IllegalStateException(question.title() + " found nothing.");
            }
            for (int i = 0; i < times; i++) {
                connection.get(question.path().apply(this));
                milliseconds.addValue(connection.lastMilliseconds());
            }
        }
    }

    LocalDate anyDay() {
        return FIRST_DAY.plusDays(random.nextInt(days));
    }

    private String any(List<String> values) {
        return URLEncoder.encode(values.get(random.nextInt(values.size())), UTF_8);
    }

    /** Gives each route's first visit a label that no other has. */
    private Plan numbered(Plan plan) {
        return plan.withRoutes(IntStream.range(0, ROUTES_A_DAY)
                .mapToObj(i -> Edit.with(
                        plan.routes().get(i), "visits/0/visitLabel", "WO-" + (FIRST_NUMBER + routeIds.size() + i)))
                .toList());
    }
}
