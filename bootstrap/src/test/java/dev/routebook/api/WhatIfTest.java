package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.SmallTown;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Dry runs that suppose a slower day, or a van less. */
@QuarkusTest
class WhatIfTest {
    private final Api api = Api.underTest();

    private PlanHandle plan;

    @BeforeEach
    void store() {
        plan = PlanHandle.store(api, "", PlanHandle.exampleDay());
    }

    @Test
    void scaleMakesEachVisitAndLegThatMuchLonger() {
        JsonNode change =
                ask(plan, "{'op': 'scale', 'visits': 1.5, 'travel': 1.1}").at("/whatIf/change/metrics");

        assertThat(seconds(change, "/after/visitDuration")).isEqualTo(1.5 * seconds(change, "/before/visitDuration"));
        assertThat(seconds(change, "/after/travelDuration"))
                .isCloseTo(1.1 * seconds(change, "/before/travelDuration"), within(55.0));
        assertThat(change.at("/change/travelDistanceMeters").asDouble()).isZero();
        assertThat(plan.read()).isEqualTo(plan.stored());
    }

    @Test
    void whatMereRetimingDoesIsKeptApart() {
        JsonNode lax = PlanHandle.exampleDay();
        lax.at("/request/model/vehicles").forEach(van -> ((ObjectNode) van).remove("startTimeWindows"));
        lax.at("/request/model/shipments")
                .findParents("timeWindows")
                .forEach(stop -> ((ObjectNode) stop).remove("timeWindows"));

        JsonNode answer = ask(PlanHandle.store(api, "recompute=true", lax), "{'op': 'scale', 'visits': 1}");

        assertThat(answer.at("/whatIf/verdict").asText()).isEqualTo("SAME");
        assertThat(answer.at("/whatIf/retiming/totalCost/change").asDouble())
                .isNegative()
                .isCloseTo(answer.at("/diff/totalCost/change").asDouble(), within(1e-5));
    }

    @Test
    void aPlanThatDropsMandatoryOrdersIsNeverCalledCheaper() {
        PlanHandle small = PlanHandle.store(
                api,
                SmallTown.ORIGIN,
                SmallTown.solved("""
                'vehicles':[{'id':1,@depot,'max_tasks':1,%s},{'id':2,@depot,'max_tasks':1,%s},{'id':3,@depot,'costs':{'fixed':50}}],
                'jobs':[{'id':1,@1},{'id':2,@2}],%s""".formatted(SmallTown.steps(1), SmallTown.steps(2), SmallTown.MATRICES))
                        .both());

        JsonNode withSpare = ask(small, "{'op': 'withdraw', 'vehicleIndex': 0}").get("whatIf");
        JsonNode without = ask(small, "{'op': 'withdraw', 'vehicleIndex': 0, 'spare': false}")
                .get("whatIf");

        assertThat(withSpare.get("verdict").asText()).isEqualTo("DEARER");
        assertThat(withSpare.at("/change/totalCost/change").asDouble()).isEqualTo(50);
        assertThat(without.at("/change/totalCost/change").asDouble()).isEqualTo(-1200);
        assertThat(without.get("verdict").asText()).isEqualTo("DROPS_ORDERS");
        assertThat(without.get("skippedMandatoryShipmentChange").asInt()).isEqualTo(1);
    }

    @Test
    void whatHasBeenDrivenIsNotScaled() {
        LiveDay day = LiveDay.at("15:00:00");
        day.report(0, "ON_PLAN", "15:00:00", "");
        JsonNode planned = day.plan().route(0);

        JsonNode supposed =
                ask(day.plan(), "{'op': 'scale', 'visits': 2, 'travel': 2}").at("/changedRoutes/0/route");

        assertThat(supposed.at("/visits/1/startTime")).isEqualTo(planned.at("/visits/1/startTime"));
        assertThat(supposed.get("vehicleEndTime").asText())
                .isGreaterThan(planned.get("vehicleEndTime").asText());
    }

    @Test
    void scaleIsForADryRunAndTakesFactors() {
        assertThat(plan.edit("{'op': 'scale', 'travel': 1.1}").refused(400)).contains("dryRun");
        assertThat(Stream.of("'travel': 30", "'visits': []", "'visits': 0"))
                .allSatisfy(factor -> assertThat(api.post(
                                        plan.path() + "/edits?dryRun=true",
                                        PlanHandle.operations("{'op': 'scale', " + factor + "}"))
                                .refused(400))
                        .contains("1.3"));
    }

    private JsonNode ask(PlanHandle about, String operation) {
        return api.post(about.path() + "/edits?dryRun=true", PlanHandle.operations(operation))
                .expect(200);
    }

    private static double seconds(JsonNode metrics, String field) {
        return Double.parseDouble(metrics.at(field).asText().replace("s", ""));
    }
}
