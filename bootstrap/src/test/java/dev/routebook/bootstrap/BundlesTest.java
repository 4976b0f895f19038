package dev.routebook.bootstrap;

import static dev.routebook.testing.PlanHandle.van;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.agroal.api.AgroalDataSource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Unused routes share rows. No answer may show it, so each is held to that for a twin whose routes have a row each. */
@QuarkusTest
class BundlesTest {
    private static final int ROUTES = 200;
    private static final List<String> ODD_LABELS =
            List.of("", "Kühlwagen", "🚚", "{a,b}", "NULL", "'", "\"", "\\", "a\0b", "a\tb", "\u2028", "x".repeat(300));
    private static final int WITH_OWN_FIELD = 21;

    @Inject
    AgroalDataSource database;

    private final Api api = Api.underTest();
    private final String fleet = Api.unique();

    @Test
    void bundledRoutesAreReadListedAndChangedAsAnyOthers() throws SQLException {
        Twins twins = twins(mostlyUnused());
        assertThat(rowsOf(twins.plain)).isEqualTo(ROUTES);
        assertThat(rowsOf(twins.bundled)).isLessThan(ROUTES / 4);
        twins.assertReadAlike();

        twins.change(plan -> plan.patch("{'status': 'DRAFT', 'tags': ['" + plan.id() + "', 'moved']}"));
        twins.change(plan -> plan.put(101, van(101, 101)));
        twins.change(plan -> plan.patch("{'status': 'ACTIVE', 'tags': ['" + plan.id() + "']}"));
        twins.change(plan -> plan.restore(1));
        twins.change(plan -> api.post(plan.routePath(30) + "/recompute", null));

        assertThat(rowsOf(twins.bundled)).as("What wasn't touched stays").isLessThan(ROUTES);
        api.delete(twins.bundled.path()).expect(204);
        api.get(twins.bundled.routePath(170)).expect(404);
        assertThat(rowsOf(twins.bundled)).isZero();
    }

    @Test
    void aBundledVehicleTakesAnOrder() throws SQLException {
        ObjectNode day = (ObjectNode) PlanHandle.exampleDay();
        ArrayNode vehicles = (ArrayNode) day.at("/request/model/vehicles");
        for (int index = vehicles.size(); index < ROUTES; index++) {
            vehicles.add(((ObjectNode) vehicles.get(4).deepCopy()).put("label", fleet + index));
            ((ArrayNode) day.at("/response/routes"))
                    .addObject()
                    .put("vehicleIndex", index)
                    .put("vehicleLabel", fleet + index);
        }
        Twins twins = twins(day);

        twins.change(plan -> plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4711', 'vehicleIndex': 101}"));

        assertThat(twins.bundled.route(101).get("visits")).hasSize(1);
    }

    @Test
    void aRequestThatComesLaterLeavesTheBundlesAlone() throws SQLException {
        Twins twins = twins(Plan.of(IntStream.range(0, ROUTES)
                .mapToObj(index -> Route.unused(index, fleet + index))
                .toList()));
        ObjectNode request = Api.JSON.createObjectNode();
        ArrayNode vehicles = request.putObject("model").putArray("vehicles");
        IntStream.range(0, ROUTES).forEach(index -> vehicles.addObject().put("label", fleet + index));

        twins.change(plan -> api.put(plan.path() + "/request", request));

        assertThat(rowsOf(twins.bundled)).isLessThan(ROUTES / 4);
    }

    @Test
    void linksEditsAndNewTagsAtOnceLoseNothing() throws Exception {
        PlanHandle plan = PlanHandle.store(api, "", mostlyUnused());

        Api.atOnce(19, i -> {
                    int position = 10 * i + 13;
                    if (i == 9) {
                        return plan.patch("{'tags': ['" + fleet + "']}");
                    }
                    return i % 2 == 0
                            ? api.post(plan.routePath(position) + "/links", null)
                            : plan.put(position, van(position, position));
                })
                .forEach(answer -> assertThat(answer.status()).isIn(200, 201));

        assertThat(Api.texts(api.readAll("/v1/routes?orderBy=createTime&tag=" + fleet, "routes"), "id"))
                .containsExactlyElementsOf(Api.texts(plan.stored().get("routes"), "id"));
        assertThat(plan.read().get("revision").asInt()).isEqualTo(9);
    }

    private JsonNode mostlyUnused() {
        JsonNode plan = Api.parse(Api.bytes(Plan.of(IntStream.range(0, ROUTES)
                .mapToObj(index -> index % 20 == 19
                        ? van(index, index)
                        : Route.unused(index, index < ODD_LABELS.size() ? ODD_LABELS.get(index) : fleet + index))
                .toList())));
        ((ObjectNode) plan.at("/routes/" + WITH_OWN_FIELD)).put("driver", "Off today");
        return plan;
    }

    private Twins twins(Object plan) throws SQLException {
        PlanHandle bundled = PlanHandle.store(api, "tag=" + fleet, plan);
        ask("insert into first_release values (now() + interval '1 minute') returning 0");
        try {
            return new Twins(bundled, PlanHandle.store(api, "tag=" + fleet, plan));
        } finally {
            ask("delete from first_release returning 0");
        }
    }

    private int rowsOf(PlanHandle plan) throws SQLException {
        return ask("select count(*) from route where plan_id = '" + plan.id() + "'");
    }

    private int ask(String query) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            rows.next();
            return rows.getInt(1);
        }
    }

    private final class Twins {
        final PlanHandle bundled;
        final PlanHandle plain;

        Twins(PlanHandle bundled, PlanHandle plain) {
            this.bundled = bundled;
            this.plain = plain;
        }

        void change(Function<PlanHandle, Api.Answer> change) {
            assertThat(anonymous(bundled, change.apply(bundled).expect(200)))
                    .isEqualTo(anonymous(plain, change.apply(plain).expect(200)));
            assertReadAlike();
        }

        void assertReadAlike() {
            assertThat(reads(bundled)).containsExactlyElementsOf(reads(plain));
        }

        private List<String> reads(PlanHandle plan) {
            List<Object> answers = new ArrayList<>();
            Stream.of("", "?revision=1", "/revisions").map(plan::read).forEach(answers::add);
            answers.add(api.get(plan.path() + "/response").raw().asString());
            for (int position : List.of(0, 30, 101)) {
                String path = plan.routePath(position);
                answers.add(api.get(path).header("ETag"));
                Stream.of("", "?revision=1", "/revisions", "/progress?at=2026-01-01T00:00:00Z")
                        .forEach(rest -> answers.add(api.read(path + rest)));
            }
            Stream.of(
                            "orderBy=createTime&pageSize=70",
                            "used=false&status=ACTIVE&pageSize=110",
                            "orderBy=vehicleStartTime&pageSize=120",
                            "used=true",
                            "tag=moved&pageSize=200",
                            "vehicleLabel=" + fleet + 170,
                            "vehicleLabel=" + Api.encode(ODD_LABELS.get(1)))
                    .forEach(query ->
                            answers.add(api.readAll("/v1/routes?planId=" + plan.id() + "&" + query, "routes")));
            return answers.stream().map(answer -> anonymous(plan, answer)).toList();
        }

        /** With positions for ids, and without the times of storing. */
        private String anonymous(PlanHandle plan, Object answer) {
            String text = answer.toString().replace(plan.id(), "plan");
            for (int position = 0; position < ROUTES; position++) {
                text = text.replace(plan.routeId(position), "route " + position);
            }
            return text.replaceAll("\"(create|update)Time\":\"[^\"]+\"", "");
        }
    }
}
