package dev.routebook.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.routebook.formats.fixtures.Checked;
import dev.routebook.formats.fixtures.Errand;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.ProtoField;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.json.schema.FieldNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's tables of what each field is for to Google's descriptors, and to the readers. */
class RequestFieldsTest {
    private enum Use {
        CHECKED,
        PRICED,
        TRAVEL,
        SEARCH,
        TEXT
    }

    private record Entry(String owner, String field, Use use) {
        String name() {
            return owner + "." + field;
        }
    }

    /** In Google's newest {@code .proto}, and not in the jar that the tests have. */
    private static final Set<String> NEWER = Set.of(
            "ShipmentModel.objectives",
            "Objective.type",
            "Objective.weight",
            "VisitRequest.avoidUTurns",
            "Waypoint.vehicleStopover",
            "LoadLimit.costPerKilometer",
            "LoadLimit.costPerTraveledHour",
            "LoadCost.loadThreshold",
            "LoadCost.costPerUnitBelowThreshold",
            "LoadCost.costPerUnitAboveThreshold");

    /** Traffic, and the speed that counts only beside {@code useGeodesicDistances}. */
    private static final Set<String> IN_THE_SOLVERS_LEGS = Set.of(
            "OptimizeToursRequest.considerRoadTraffic",
            "OptimizeToursRequest.geodesicMetersPerSecond",
            "Vehicle.routeModifiers");

    /** Where in VROOM's input each kind of object stands. */
    private static final Map<String, String> VROOM_PLACES = Map.of(
            "job", "'jobs':[%s],'vehicles':[{'id':1}]",
            "shipment", "'shipments':[%s],'vehicles':[{'id':1}]",
            "shipment_step", "'shipments':[{'pickup':%s}],'vehicles':[{'id':1}]",
            "vehicle", "'jobs':[],'vehicles':[{'id':1},%s]",
            "break", "'jobs':[],'vehicles':[{'id':1,'breaks':[%s]}]",
            "matrices", "'jobs':[],'vehicles':[{'id':1}],'matrices':{'car':%s}");

    @Test
    void eachOfGooglesFieldsHasExactlyOneUse() throws IOException {
        Set<String> fields = new TreeSet<>(NEWER);
        collect(OptimizeToursRequest.getDescriptor(), fields);

        assertThat(table("Google")).map(Entry::name).containsExactlyInAnyOrderElementsOf(fields);
    }

    @Test
    void aFieldThatIsCheckedPricedOrTravelledByIsInTheModel() throws IOException {
        Map<String, Use> uses = table("Google").stream().collect(Collectors.toMap(Entry::name, Entry::use));
        Predicate<ProtoField> isRead = field -> {
            String name = nameOf(field.field());
            // Frozen routes mean nothing without vehicles, and VerdictsTest has those.
            return uses.getOrDefault(name, Use.CHECKED).compareTo(Use.SEARCH) < 0
                    && !IN_THE_SOLVERS_LEGS.contains(name)
                    && !name.contains("njected");
        };

        assertThat(ProtoField.all(isRead).filter(ProtoField::isOfRequest).filter(isRead))
                .hasSizeGreaterThan(100)
                .filteredOn(field -> modelWith(field, field.someValue()).equals(modelWith(field, null)))
                .isEmpty();
    }

    @Test
    void theNewerFieldsAreKnown() {
        Errand newer = Errand.SOUND
                .asking("{'model':{", "'objectives':[{'type':'MIN_DISTANCE','weight':2}],")
                .asking(
                        "{'tags':['mill'],",
                        "'avoidUTurns':true,'arrivalWaypoint':{'placeId':'p','vehicleStopover':true},")
                .asking(
                        "'maxLoad':60",
                        ",'costPerKilometer':{'loadThreshold':1,'costPerUnitBelowThreshold':1,'costPerUnitAboveThreshold':2},'costPerTraveledHour':{}");

        assertThat(Checked.lines(newer.json())).isEmpty();
    }

    @Test
    void eachFieldThatIsReadOfVroomsInputHasExactlyOneUse() throws IOException {
        List<Entry> table = table("VROOM");
        VROOM_PLACES.forEach((owner, place) -> {
            // An object with nothing but an unknown field is refused with the list of its fields.
            String refusal = Reading.refusal(Reading.json("{" + place.formatted("{'other':1}") + "}"))
                    .getMessage();

            assertThat(table.stream()
                            .filter(entry -> entry.owner.equals(owner))
                            .map(entry -> FieldNames.camelCase(entry.field)))
                    .as(owner)
                    .containsExactlyInAnyOrder(refusal.replaceFirst(".*The fields are (.*)\\.", "$1")
                            .split(", ", -1));
        });
        assertThat(table)
                .filteredOn(entry -> entry.owner.equals("cost"))
                .hasSize(4)
                .allSatisfy(price -> assertThat(Reading.refusal(Reading.json(
                                "{'jobs':[],'vehicles':[{'id':1,'costs':{'" + price.field + "':'dear'}}]}")))
                        .hasMessageContaining("/costs/" + price.field));
        assertThat(table)
                .map(Entry::owner)
                .containsOnly(Stream.concat(Stream.of("input", "cost"), VROOM_PLACES.keySet().stream())
                        .toArray(String[]::new));
    }

    private static String modelWith(ProtoField field, Object value) {
        return field.read(Google.json(field.setTo(value))).request().model().toString();
    }

    /** An injected solution's routes are the response's messages, not the request's. */
    private static void collect(Descriptor message, Set<String> names) {
        for (FieldDescriptor field : message.getFields()) {
            boolean isNew =
                    message.getOptions().getMapEntry() || names.add(nameOf(field)) || NEWER.contains(nameOf(field));
            if (isNew
                    && field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
                    && !field.getMessageType()
                            .getFullName()
                            .matches("google.protobuf.*|.*(ShipmentRoute|SkippedShipment)")) {
                collect(field.getMessageType(), names);
            }
        }
    }

    private static String nameOf(FieldDescriptor field) {
        return field.getContainingType().getName() + "." + field.getJsonName();
    }

    private static List<Entry> table(String solver) throws IOException {
        String page =
                Files.readString(Path.of(System.getProperty("routebook.root", "../.."), "docs", "request-fields.md"));
        List<Entry> entries = new ArrayList<>();
        page.substring(page.indexOf("## " + solver))
                .split("\n## ", -1)[0]
                .lines()
                .filter(line -> line.startsWith("| `"))
                .forEach(line -> {
                    String[] cells = line.split("\\|", -1);
                    int column = 2;
                    for (Use use : Use.values()) {
                        namesIn(cells[column++])
                                .forEach(field ->
                                        entries.add(new Entry(namesIn(cells[1]).get(0), field, use)));
                    }
                });
        return entries;
    }

    private static List<String> namesIn(String cell) {
        return Pattern.compile("`(\\w+)`")
                .matcher(cell)
                .results()
                .map(name -> name.group(1))
                .toList();
    }
}
