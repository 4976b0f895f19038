package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.plan.Plan;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A service that holds one plan a day, each of 200 routes of 20 visits, and random questions to ask of it. */
final class FilledStore {
    private static final int ROUTES_A_DAY = 200;
    private static final int VISITS = 20;
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);

    enum Question {
        ROUTE_BY_ID("A route by id"),
        FIRST_PAGE("The first page of routes"),
        DEEP_PAGE("A page in the second half"),
        ORDER("An order by its label"),
        STATISTICS("One day's statistics");

        final String title;

        Question(String title) {
            this.title = title;
        }
    }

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
                connection
                        .post("/v1/plans", JsonWriter.WHOLE.toBytes(plan))
                        .json()
                        .path("routes")
                        .forEach(route -> routeIds.add(route.path("id").asText()));
                plan.routes()
                        .forEach(route -> labels.add(
                                route.visits().get(random.nextInt(VISITS)).shipmentLabel()));
            }
            String token = "";
            for (int seen = ROUTES_A_DAY; seen < routes; seen += ROUTES_A_DAY) {
                token = connection
                        .get("/v1/routes?pageSize=" + ROUTES_A_DAY + "&pageToken=" + token)
                        .json()
                        .path("nextPageToken")
                        .asText();
                if (seen >= routes / 2) {
                    deepTokens.add(token);
                }
            }
        }
        // As autovacuum would have, in the years that this took.
        stack.sql("vacuum analyze");
        stack.sql("checkpoint");
    }

    /** Asks that many times, and gives each answer's milliseconds. */
    double[] ask(Question question, int times) throws IOException {
        double[] milliseconds = new double[times];
        try (HttpConnection connection = stack.connect()) {
            if (!connection.get(path(question)).json().toString().contains("\"vehicleLabel\"")
                    && connection.json().path("groups").isEmpty()) {
                throw new IllegalStateException(question + " found nothing.");
            }
            for (int i = 0; i < times; i++) {
                String path = path(question);
                long began = System.nanoTime();
                connection.get(path);
                milliseconds[i] = (System.nanoTime() - began) / 1e6;
            }
        }
        return milliseconds;
    }

    private String path(Question question) {
        return switch (question) {
            case ROUTE_BY_ID -> "/v1/routes/" + any(routeIds);
            case FIRST_PAGE -> "/v1/routes";
            case DEEP_PAGE -> "/v1/routes?pageToken=" + any(deepTokens);
            case ORDER -> "/v1/visits?shipmentLabel=" + URLEncoder.encode(any(labels), UTF_8);
            case STATISTICS ->
                "/v1/stats?groupBy=day&from=%1$s&to=%1$s".formatted(FIRST_DAY.plusDays(random.nextInt(days)));
        };
    }

    private String any(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
