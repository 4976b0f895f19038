package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Setting the details of days of 2,000 orders, and searching a million of them. */
final class DetailsRun {

    private static final int DAYS = 500;
    private static final int RECENT_DAYS = 28;
    private static final int ORDERS_A_DAY = 2_000;
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);
    private static final List<String> SYLLABLES = List.of(
            "ba", "ker", "mon", "li", "sto", "ven", "dra", "ul", "fe", "rin", "go", "tash", "el", "wi", "nor", "pa",
            "qui", "zu", "ham", "do");

    /** Some orders have two stops, so it takes more than 50 routes of 40. */
    private static final int ROUTES = IntStream.iterate(50, routes -> routes + 1)
            .filter(routes -> generate(routes, 0).request().shipments().size() >= ORDERS_A_DAY)
            .findFirst()
            .orElseThrow();

    private DetailsRun() {}

    static void setting() throws Exception {
        byte[] plan = Inputs.withRequest(dayOf(0));
        byte[] details = detailsOf(0);
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            Results.table("Details", "Work | Its time | Baseline | Its time | Ratio");
            new Rounds(30, 31)
                    .compare(
                            "Details for 2,000 orders",
                            () -> {
                                connection.put(store(plan, connection) + "/details", details);
                                return connection.lastMilliseconds();
                            },
                            "Storing their plan",
                            () -> {
                                connection.post(plan);
                                return connection.lastMilliseconds();
                            });
        }
    }

    static void searching() throws Exception {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            for (int day = 0; day < DAYS; day++) {
                connection.put(store(Inputs.withRequest(dayOf(day)), connection) + "/details", detailsOf(day));
            }
            stack.sql("vacuum analyze");
            stack.sql("checkpoint");
            Results.table("Searching a million orders", "By a part | Its time | By the whole | Its time | Ratio");
            compare("reference", DetailsRun::referenceOf, text -> text.substring(text.length() - 5), connection);
            compare("name", order -> wordOf(order, 1), text -> text.substring(1, 7), connection);
            compare("phone", DetailsRun::phoneOf, text -> text.substring(text.length() - 6), connection);
        }
    }

    /** Of recent orders, since a search for a part keeps to those. */
    private static void compare(
            String field, IntFunction<String> whole, UnaryOperator<String> part, HttpConnection connection)
            throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<String> any = () -> whole.apply(DAYS * ORDERS_A_DAY - 1 - random.nextInt(RECENT_DAYS * ORDERS_A_DAY));
        new Rounds(300, 500)
                .compare(
                        "Of a " + field,
                        () -> find("part", part.apply(any.get()), connection),
                        "The " + field,
                        () -> find("word", any.get(), connection));
    }

    /** Up to the first page that has an order. */
    private static double find(String match, String typed, HttpConnection connection) throws IOException {
        double milliseconds = 0;
        String token = "";
        do {
            JsonNode page = Inputs.JSON.readTree(connection.get(
                    "/v1/orders?match=" + match + "&q=" + URLEncoder.encode(typed, UTF_8) + "&pageToken=" + token));
            milliseconds += connection.lastMilliseconds();
            if (!page.path("orders").isEmpty()) {
                return milliseconds;
            }
            token = page.path("nextPageToken").asText();
        } while (!token.isEmpty());
        throw new IOException(typed + " found nothing.");
    }

    private static String store(byte[] plan, HttpConnection connection) throws IOException {
        return "/v1/plans/"
                + Inputs.JSON.readTree(connection.post(plan)).path("id").asText();
    }

    static SolvedPlan dayOf(int day) {
        return generate(ROUTES, day);
    }

    private static SolvedPlan generate(int routes, int day) {
        return PlanGenerator.seeded(1)
                .routes(routes)
                .visitsPerRoute(40)
                .day(FIRST_DAY.plusDays(day))
                .generate();
    }

    static byte[] detailsOf(int day) {
        StringBuilder csv = new StringBuilder("shipmentIndex,reference,name,address,phone,barcodes\n");
        for (int index = 0; index < ORDERS_A_DAY; index++) {
            int order = day * ORDERS_A_DAY + index;
            csv.append(String.join(
                            ",",
                            Integer.toString(index),
                            referenceOf(order),
                            wordOf(order % 97, 0) + " " + wordOf(order, 1),
                            (1 + order % 180) + " " + wordOf(order % 900, 2) + " Street",
                            phoneOf(order),
                            "JD" + (4_000_000_000L + 37L * order)))
                    .append('\n');
        }
        return csv.toString().getBytes(UTF_8);
    }

    private static String referenceOf(int order) {
        return "S" + (1_000_000 + order);
    }

    private static String phoneOf(int order) {
        return "030" + new SplittableRandom(order).nextInt(10_000_000, 100_000_000);
    }

    private static String wordOf(int seed, int kind) {
        return new SplittableRandom(3L * seed + kind)
                .ints(4, 0, SYLLABLES.size())
                .mapToObj(SYLLABLES::get)
                .collect(Collectors.joining());
    }
}
