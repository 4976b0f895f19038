package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Two dispatchers on one plan, and answers that never come. */
@ResourceLock(Tab.BROWSER)
class CrossingEditsIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Desk desk = new Desk(tab);
    private final PlanHandle plan = PlanHandle.store(api, "", Samples.day());

    @Test
    void changesToDifferentFieldsOfOneOrderBothStand() {
        tab.holdNewsBack();
        desk.open(service, plan);
        desk.change("Order 4711", "Not after", "21:00");
        elsewhere(() -> desk.change("Order 4711", "weight kg", "31"));

        desk.save();

        JsonNode order = shipments().get(10);
        Assertions.assertThat(List.of(
                        order.at("/loadDemands/weight_kg/amount").asText(),
                        order.at("/deliveries/0/timeWindows/0/endTime").asText()))
                .containsExactly("31", "2026-06-02T21:00:00.000Z");
    }

    @Test
    void aSaveThatWouldBringACancelledOrderBackIsAConflictThatNamesIt() {
        tab.holdNewsBack();
        desk.open(service, plan);
        desk.change("Order 4711", "Not after", "21:00");
        elsewhere(() -> desk.with("Order 4711", "Cancel the order"));

        tab.expectRefusal(409);
        tab.button("Save").click();

        assertThat(tab.find(".steps .marked")).containsText("In revision 2, anonymous cancelled Order 4711.");
        Assertions.assertThat(plan.read().get("revision").asInt()).isEqualTo(2);
    }

    @Test
    void aFormThatWasOpenWhileItsFieldChangedOverwritesNothing() {
        desk.open(service, plan);
        desk.openForm("Order 4711");
        desk.type("Not after", "21:00");
        elsewhere(() -> desk.change("Order 4711", "Minutes there", "40", "Label", "Renamed"));
        assertThat(desk.card("Renamed")).isAttached();

        tab.expectRefusal(409);
        tab.button("Change").click();

        assertThat(desk.dialog().getByRole(AriaRole.ALERT)).containsText("changed Order 4711");
    }

    @Test
    void onlyTheStepThatNoLongerFitsIsMarkedAndTheWorkOutlastsAReload() {
        Page page = desk.open(service, plan);
        desk.step(() -> desk.drag("Order 4711", desk.card("Van 2", "Order 4727")));
        desk.with("Order 4739", "Skip it");
        tab.tolerateRefusals(409);

        plan.edit("{'op': 'withdraw', 'vehicleLabel': 'Van 2', 'toVehicleLabel': 'Van 5'}")
                .expect(200);
        assertThat(tab.find(".steps .marked"))
                .containsText("Order 4711 to Van 2, stop 1In revision 2, anonymous withdrew Van 2.");
        assertThat(desk.changes()).containsText("Someone else has changed this plan");
        List<String> asked = new ArrayList<>();
        page.onceDialog(question -> {
            asked.add(question.type());
            question.accept();
        });
        page.reload();

        Assertions.assertThat(asked).containsExactly("beforeunload");
        assertThat(desk.card("Skipped", "Order 4739")).isVisible();
        tab.button("Take back: Order 4711 to Van 2, stop 1").click();
        desk.save();
        Assertions.assertThat(plan.read("/orders/38").get("stage").asText()).isEqualTo("UNASSIGNED");
    }

    @Test
    void anAddedOrderStaysItselfWhenSomeoneElsesTakesItsIndex() {
        tab.holdNewsBack();
        desk.open(service, plan);
        desk.add("Mine");
        elsewhere(() -> desk.add("Theirs"));

        desk.with("Mine", "Put it here");
        desk.save();

        Assertions.assertThat(Stream.of(45, 46)
                        .map(index -> plan.read("/orders/" + index))
                        .map(order -> order.get("shipmentLabel").asText() + " "
                                + order.get("stage").asText()))
                .containsExactly("Theirs UNASSIGNED", "Mine PLANNED");
    }

    @Test
    void aStepOnAnOrderThatAnUndoRemovedNeverHitsTheOneThatGotItsIndex() {
        plan.edit(adding("Extra")).expect(200);
        tab.holdNewsBack();
        desk.open(service, plan);
        desk.with("Extra", "Cancel the order");
        plan.restore(1).expect(200);
        plan.edit(adding("Another")).expect(200);

        tab.expectRefusal(409);
        tab.button("Save").click();

        assertThat(tab.find(".steps .marked")).containsText("removed Extra");
        Assertions.assertThat(shipments().at("/45/ignore").asBoolean()).isFalse();
    }

    @Test
    void aSaveWhoseAnswerIsLostIsStoredOnce() {
        desk.open(service, plan);
        desk.add("Rush");
        tab.loseNextAnswer("/edits");

        tab.button("Save").click();
        assertThat(desk.changes()).containsText("may or may not be saved");
        desk.save();

        Assertions.assertThat(shipments()).hasSize(46);
        assertThat(desk.column("Skipped").locator(".stop")).hasCount(2);
    }

    private void elsewhere(Runnable step) {
        tab.inAnotherTab(() -> {
            desk.open(service, plan);
            step.run();
            desk.save();
        });
    }

    private JsonNode shipments() {
        return plan.read("/request").at("/model/shipments");
    }

    private static String adding(String label) {
        return "{'op': 'add', 'shipment': {'label': '" + label
                + "', 'deliveries': [{'arrivalLocation': {'latitude': 41.9, 'longitude': -87.7}}]}}";
    }
}
