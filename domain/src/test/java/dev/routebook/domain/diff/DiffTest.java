package dev.routebook.domain.diff;

import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.Times.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A route is told by its shipments' one-letter labels. Each visit takes ten minutes. */
class DiffTest {
    @Test
    void oneInsertedStopResequencesNothing() {
        assertThat(changes(List.of("abc"), List.of("axbc"))).containsExactly("x ADDED", "b RETIMED 10", "c RETIMED 10");
    }

    @Test
    void oneRemovedStopResequencesNothing() {
        assertThat(changes(List.of("abc"), List.of("ac"))).containsExactly("c RETIMED -10", "b REMOVED");
    }

    @Test
    void aStopThatOvertakesOthersIsTheOnlyOneResequenced() {
        assertThat(changes(List.of("abcd"), List.of("dabc")))
                .containsExactly("d RESEQUENCED -30", "a RETIMED 10", "b RETIMED 10", "c RETIMED 10");
    }

    @Test
    void aShipmentOnAnotherVehicleHasMoved() {
        assertThat(diff(plan(List.of("ab", "c")), plan(List.of("a", "cb"))).shipments())
                .containsExactly(new ShipmentChange(
                        "b",
                        2,
                        ShipmentChange.Kind.MOVED,
                        new ShipmentChange.Carrier(0, "Van 0"),
                        new ShipmentChange.Carrier(1, "Van 1"),
                        Duration.ZERO));
    }

    @Test
    void uniqueLabelsMatchWhateverTheIndices() {
        Plan renumbered =
                with(with(plan(List.of("ab")), "routes/0/vehicleIndex", 7), "routes/0/visits/0/shipmentIndex", 9);

        assertThat(diff(plan(List.of("ab")), renumbered).shipments()).isEmpty();
    }

    @Test
    void repeatedOrAbsentLabelsMatchByIndex() {
        Route twins = startingAt("08:00")
                .deliver(0, 10)
                .labelled("a")
                .deliver(1, 10)
                .labelled("a")
                .end();

        assertThat(ofRoutes(twins, startingAt("08:00").visit(10).visit(10).end())
                        .shipments())
                .isEmpty();
        assertThat(ofRoutes(twins, with(twins, "visits/1/shipmentIndex", 2)).shipments())
                .map(change -> change.change() + " " + change.shipmentIndex())
                .containsExactly("ADDED 2", "REMOVED 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bcck   | cck    | c RETIMED -10, c RETIMED -10, k RETIMED -10, b REMOVED
            cck    | bcck   | b ADDED, c RETIMED 10, c RETIMED 10, k RETIMED 10
            cxc    | xc     | x RETIMED -10, c RETIMED -10, c REMOVED
            cxc    | cx     | c REMOVED
            bc ck  | c ck   | c RETIMED -10, b REMOVED
            c ck   | _ ck   | c REMOVED
            bcc k  | c ck   | c RETIMED -10, c MOVED -20, k RETIMED 10, b REMOVED
            """)
    void shipmentsThatShareALabelAreToldApartWhenTheRequestIsRenumbered(String before, String after, String expected) {
        Plan earlier = plan(List.of(before.split(" ", -1)));
        Plan later = plan(List.of(after.replace("_", "").split(" ", -1)));

        assertThat(changes(earlier, later)).containsExactly(expected.split(", ", -1));
        assertThat(changes(byVisitLabel(earlier), byVisitLabel(later))).containsExactly(expected.split(", ", -1));
    }

    @Test
    void visitLabelsTellShipmentsOfOneCustomerApart() {
        Plan before = with(
                with(plan(List.of("cc")), "routes/0/visits/0/visitLabel", "1"), "routes/0/visits/1/visitLabel", "2");
        Plan after = with(plan(List.of("c")), "routes/0/visits/0/visitLabel", "2");

        assertThat(changes(before, after)).containsExactly("c RETIMED -10", "c REMOVED");
    }

    @Test
    void inOneRequestTheIndexTellsWhichNamesakeMovedOrWasSkipped() {
        Plan both = plan(List.of("cck"));
        Plan swapped = with(with(both, "routes/0/visits/0/shipmentIndex", 1), "routes/0/visits/1/shipmentIndex", 0);
        Plan first = plan(List.of("c")).withSkipped(List.of(new SkippedShipment(1, "c", List.of(), Extras.NONE)));
        Plan second = with(with(first, "routes/0/visits/0/shipmentIndex", 1), "skippedShipments/0/index", 0);

        assertThat(changes(both, swapped)).containsExactly("c RESEQUENCED -10", "c RETIMED 10");
        assertThat(changes(first, second)).containsExactly("c ADDED", "c REMOVED");
    }

    @Test
    void anotherVisitLabelIsAnotherShipmentUnlessItIsAnAlternativesLabel() {
        Plan before = byVisitLabel(plan(List.of("a")));
        Plan after = byVisitLabel(plan(List.of("b")));

        assertThat(changes(before, after)).containsExactly("b ADDED", "a REMOVED");
        assertThat(changes(before, with(after, "routes/0/visits/0/visitRequestIndex", 1)))
                .isEmpty();
    }

    @Test
    void vehiclesThatShareALabelAreToldApartToo() {
        Plan before = with(
                with(plan(List.of("a", "b", "c")), "routes/1/vehicleLabel", "Bike"), "routes/2/vehicleLabel", "Bike");
        Plan after =
                with(with(plan(List.of("b", "c")), "routes/0/vehicleLabel", "Bike"), "routes/1/vehicleLabel", "Bike");

        assertThat(changes(before, after)).containsExactly("a REMOVED");
    }

    @Test
    void theShiftIsTheDeliverysOrElseThePickups() {
        Route before = startingAt("08:00").pickUp(0, 5).idle(30).deliver(0, 5).end();

        assertThat(ofRoutes(
                                before,
                                startingAt("08:10")
                                        .pickUp(0, 5)
                                        .idle(25)
                                        .deliver(0, 5)
                                        .end())
                        .shipments())
                .map(ShipmentChange::shift)
                .containsExactly(minutes(5));
        assertThat(ofRoutes(
                                before,
                                startingAt("08:10")
                                        .pickUp(0, 5)
                                        .idle(20)
                                        .deliver(0, 5)
                                        .end())
                        .shipments())
                .map(ShipmentChange::shift)
                .containsExactly(minutes(10));
    }

    @Test
    void figuresChangeByAfterLessBefore() {
        Diff diff = ofRoutes(
                startingAt("08:00")
                        .carrying(Loads.of("kg", 9))
                        .drive(20, 12)
                        .end()
                        .withCosts(Costs.NONE, 0.1),
                startingAt("08:00")
                        .carrying(Loads.of("m3", 2))
                        .drive(15, 10)
                        .idle(10)
                        .end()
                        .withCosts(Costs.NONE, 0.3));

        assertThat(diff.change())
                .isEqualTo(new Metrics(
                        0,
                        minutes(-5),
                        minutes(10),
                        Duration.ZERO,
                        Duration.ZERO,
                        Duration.ZERO,
                        minutes(5),
                        -2000,
                        Loads.of(Map.of("kg", -9L, "m3", 2L))));
        assertThat(diff.costChange()).isEqualTo(0.2);
    }

    @Property(seed = "20")
    void asFewStopsAsPossibleLostTheirOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int[] values = random.ints(0, 50).distinct().limit(random.nextInt(15)).toArray();
        int[] longestEndingAt = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int value = values[i];
            longestEndingAt[i] = 1
                    + IntStream.range(0, i)
                            .filter(j -> values[j] < value)
                            .map(j -> longestEndingAt[j])
                            .max()
                            .orElse(0);
        }

        assertThat(KeptOrder.of(values).stream().map(i -> values[i]).toArray())
                .isSorted()
                .hasSize(IntStream.of(longestEndingAt).max().orElse(0));
    }

    private static List<String> changes(List<String> before, List<String> after) {
        return changes(plan(before), plan(after));
    }

    private static Plan byVisitLabel(Plan plan) {
        return plan.withRoutes(plan.routes().stream()
                .map(route -> with(
                        route,
                        "visits",
                        route.visits().stream()
                                .map(visit ->
                                        with(with(visit, "visitLabel", visit.shipmentLabel()), "shipmentLabel", ""))
                                .toList()))
                .toList());
    }

    private static List<String> changes(Plan before, Plan after) {
        return diff(before, after).shipments().stream()
                .map(change -> change.label() + " " + change.change()
                        + (change.shift() == null ? "" : " " + change.shift().toMinutes()))
                .toList();
    }

    private static Diff diff(Plan before, Plan after) {
        return Diff.between(
                Diff.Side.of(verdictOn(before, null).orRefuse()),
                Diff.Side.of(verdictOn(after, null).orRefuse()));
    }

    /** Numbers the shipments in the order of their visits, so that their indices differ from plan to plan. */
    private static Plan plan(List<String> routes) {
        List<Route> built = new ArrayList<>();
        int shipment = 0;
        for (String labels : routes) {
            RouteBuilder route = startingAt("08:00").vehicle(built.size(), "Van " + built.size());
            for (int i = 0; i < labels.length(); i++) {
                route.deliver(shipment++, 10).labelled(labels.substring(i, i + 1));
            }
            built.add(route.end());
        }
        return Plan.of(built);
    }

    private static Diff ofRoutes(Route before, Route after) {
        return Diff.between(
                before, Cost.totalOf(Cost.statedBy(before)), after, Cost.totalOf(Cost.statedBy(after)), null);
    }
}
