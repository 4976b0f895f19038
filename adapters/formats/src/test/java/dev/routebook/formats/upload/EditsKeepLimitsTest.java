package dev.routebook.formats.upload;

import static dev.routebook.domain.finding.Code.BREAK_RULE;
import static dev.routebook.domain.finding.Code.CAPACITY;
import static dev.routebook.domain.finding.Code.DETOUR_LIMIT;
import static dev.routebook.domain.finding.Code.DISTANCE_LIMIT;
import static dev.routebook.domain.finding.Code.DURATION_LIMIT;
import static dev.routebook.domain.finding.Code.ESTIMATED_TRAVEL;
import static dev.routebook.domain.finding.Code.FROZEN;
import static dev.routebook.domain.finding.Code.PICKUP_TO_DELIVERY;
import static dev.routebook.domain.finding.Code.PRECEDENCE;
import static dev.routebook.domain.finding.Code.SHIPMENT_TYPE;
import static dev.routebook.domain.finding.Code.TASK_LIMIT;
import static dev.routebook.domain.finding.Code.TIME_WINDOW;
import static dev.routebook.domain.finding.Code.TOO_MANY_VEHICLES;
import static dev.routebook.domain.finding.Code.VEHICLE_NOT_ALLOWED;
import static dev.routebook.formats.fixtures.Checked.obstacles;
import static dev.routebook.formats.fixtures.Checked.placesOf;
import static dev.routebook.formats.fixtures.Errand.SOUND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.day.Standing;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.edit.Assign;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.edit.Withdraw;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.MixedRequests;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.suggest.Placement;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.fixtures.Checked;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.edit.RequestAmender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What Routebook chooses by itself breaks no limit that a check knows. */
class EditsKeepLimitsTest {
    /** Two carts that drive from place 0 to one job each, with these fields on both carts and in the matrices. */
    private static final String VROOM = """
            {'input':{'vehicles':[{'id':1,'start_index':0,'end_index':0%1$s},{'id':2,'start_index':0,'end_index':0%1$s}],
              'jobs':[{'id':1,'location_index':1,'delivery':[4]},{'id':2,'location_index':2,'delivery':[3]}],
              'matrices':{'car':{'durations':[[0,500,500],[500,0,100],[500,100,0]]%2$s}}},
             'output':{'code':0,'unassigned':[],'routes':[
              {'vehicle':1,'cost':%3$d,'steps':[{'type':'start','arrival':0,'duration':0},{'type':'job','id':1,'arrival':500,'duration':500}%4$s]},
              {'vehicle':2,'cost':%3$d,'steps':[{'type':'start','arrival':0,'duration':0},{'type':'job','id':2,'arrival':500,'duration':500}%4$s]}]}}""";

    private static final String HOME = ",{'type':'end','arrival':1000,'duration':1000}";
    private static final String REST_AND_HOME =
            ",{'type':'break','id':1,'arrival':500,'duration':500,'service':60},{'type':'end','arrival':1060,'duration':1000}";

    @Test
    void noSuggestionOpenAssignOrWithdrawAddsAViolationThatTheExportedFilesHave() throws IOException {
        Set<Code> obstacles = EnumSet.noneOf(Code.class);
        int suggested = 0;
        for (long seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            byte[] request = new MixedRequests(seed).request().getBytes(UTF_8);
            Draft draft = withNothingAssigned(request);
            if (!violations(draft, request).isEmpty()) {
                // Even the way home breaks a limit of a vehicle that must drive.
                continue;
            }
            for (int step = 0; step < 2 * MixedRequests.SHIPMENTS; step++) {
                if (step == 5 && random.nextBoolean()) {
                    request = freezing(draft, request, random);
                    draft = Drafts.of(new SolvedPlan(draft.plan(), StoredJson.request(request, Memory.UNLIMITED)));
                }
                int shipment = step < MixedRequests.SHIPMENTS ? step : random.nextInt(MixedRequests.SHIPMENTS);
                SuggestionQuery.Answer answer = placesOf(shipment, draft);
                obstacles.addAll(obstacles(answer));
                if (!answer.suggestions().isEmpty()) {
                    Placement any = answer.suggestions()
                            .get(random.nextInt(answer.suggestions().size()))
                            .trial()
                            .placement();
                    assertThat(violations(any.applyTo(draft, shipment), request))
                            .as("seed %d, step %d", seed, step)
                            .isEmpty();
                    draft = Drafts.assignAnywhere(new Reference.Index(shipment)).applyTo(draft);
                    assertThat(violations(draft, request))
                            .as("seed %d, step %d", seed, step)
                            .isEmpty();
                    suggested++;
                }
            }
            Draft withdrawn = new Withdraw(
                            new Reference.Index(random.nextInt(MixedRequests.VEHICLES)), null, null, true)
                    .applyTo(draft);
            assertThat(violations(
                            withdrawn,
                            RequestAmender.amend(request, withdrawn.trail().amendments())))
                    .as("seed %d", seed)
                    .isEmpty();
        }
        assertThat(suggested).isGreaterThan(1_000);
        assertThat(obstacles)
                .as("the limits that ever stood in the way")
                .contains(
                        TIME_WINDOW,
                        CAPACITY,
                        DURATION_LIMIT,
                        DISTANCE_LIMIT,
                        VEHICLE_NOT_ALLOWED,
                        BREAK_RULE,
                        PICKUP_TO_DELIVERY,
                        DETOUR_LIMIT,
                        SHIPMENT_TYPE,
                        PRECEDENCE,
                        TOO_MANY_VEHICLES,
                        TASK_LIMIT,
                        FROZEN);
    }

    @Test
    void aLegPastItsDistanceLimitIsNotOffered() {
        Draft draft = Checked.draft(SOUND.asking(
                        "{'model':{",
                        "'transitionAttributes':[{'srcTag':'inn','dstTag':'mill','distanceLimit':{'maxMeters':1999}}],")
                .json());

        assertThat(placesOf(0, draft).suggestions())
                .map(it -> it.trial().placement().delivery().position())
                .containsExactly(0);
    }

    @Test
    void aFrozenVisitKeepsItsPlaceAndItsTime() {
        Draft draft = Checked.draft(SOUND.asking("{", """
                'injectedSolutionConstraint':{'routes':[{'visits':[{'startTime':'2027-05-04T10:00:00Z'}]}],
                 'constraintRelaxations':[{'relaxations':[{'level':'RELAX_ALL_AFTER_THRESHOLD','thresholdVisitCount':2}]}]},""")
                .answeringInstead("09:05:00Z", "10:00:00Z")
                .json()
                .replace("T09:09", "T10:04")
                .replace("T09:14", "T10:09")
                .replace("T09:18", "T10:13")
                .replace("T09:23", "T10:18"));

        List<Suggestion> places = placesOf(1, draft).suggestions();

        assertThat(places)
                .map(it -> it.trial().placement().delivery().position())
                .containsExactly(1);
        assertThat(places.get(0).trial().route().visitStart(0)).isEqualTo("2027-05-04T10:00:00Z");
    }

    @Test
    void aFullVehicleTakesNoFurtherTask() {
        Draft draft = Checked.draft(vroom(",'max_tasks':1", "", 1000, HOME));

        assertThat(placesOf(1, draft).suggestions())
                .map(it -> it.trial().placement().vehicleIndex())
                .containsExactly(1);
        assertThat(obstacles(placesOf(1, draft))).containsExactly(TASK_LIMIT);
    }

    @Test
    void aJobWithBothAmountsIsOneTask() {
        String both =
                vroom(",'max_tasks':1", "", 1000, HOME).replace("\"delivery\":[4]", "\"delivery\":[4],\"pickup\":[1]");

        assertThat(Checked.lines(both)).isEmpty();
        assertThat(Checked.lines(both.replace("\"max_tasks\":1", "\"max_tasks\":0")))
                .containsExactly("TASK_LIMIT /routes/0 by 1", "TASK_LIMIT /routes/1 by 1");
    }

    @Test
    void aMatrixOfCostsPricesEachLegOfAnEdit() {
        Upload.OfPlan read = Reading.upload(vroom("", ",'costs':[[0,7,7],[7,0,8000],[7,8000,0]]", 14, HOME));
        Request stored = StoredJson.request(read.request().json().bytes(), Memory.UNLIMITED);
        Draft draft = Drafts.of(new SolvedPlan(read.plan(), stored));

        Draft together = new Assign(
                        new Reference.Index(1),
                        new Reference.Index(0),
                        PlacementLimits.Side.ANY,
                        new PlacementLimits.Side(1, null),
                        null)
                .applyTo(draft);

        assertThat(Checked.findings(read).listed()).isEmpty();
        assertThat(Drafts.checked(together).totals().totalCost()).isEqualTo(8_014);
        assertThat(placesOf(1, draft).suggestions().get(0).trial().placement().vehicleIndex())
                .isEqualTo(1);
    }

    @Test
    void aBreakWaitsUntilTheLoadAllowsIt() {
        String json = vroom(
                ",'time_window':[0,5000],'breaks':[{'id':1,'service':60,'max_load':[0],'time_windows':[[100,2000]]}]",
                "",
                1000,
                REST_AND_HOME);

        Route together = Drafts.assignAnywhere(new Reference.Index(1))
                .applyTo(Checked.draft(json))
                .routeOf(0);

        assertThat(Checked.lines(json)).isEmpty();
        assertThat(together.visits()).hasSize(2);
        assertThat(together.breaks().get(0).start()).isAfterOrEqualTo(together.visitEnd(1));
    }

    @Test
    void aBreakThatCannotWaitForTheLoadBlocksThePlace() {
        String json = vroom(
                ",'time_window':[0,5000],'breaks':[{'id':1,'service':60,'max_load':[0],'time_windows':[[100,550]]}]",
                "",
                1000,
                REST_AND_HOME);

        assertThat(obstacles(placesOf(1, Checked.draft(json)))).containsExactly(BREAK_RULE);
    }

    @Test
    void aBreakMovesToAnotherOfItsWindowsAndNeverBetweenThem() {
        String json = vroom(
                ",'time_window':[0,5000],'breaks':[{'id':1,'service':60,'max_load':[0],'time_windows':[[100,550],[900,950]]}]",
                "",
                1000,
                REST_AND_HOME);

        Route together = Drafts.assignAnywhere(new Reference.Index(1))
                .applyTo(Checked.draft(json))
                .routeOf(0);

        assertThat(together.visits()).hasSize(2);
        assertThat(together.breaks().get(0).start()).isEqualTo(Instant.ofEpochSecond(900));
        assertThat(Checked.lines(json.replace("[100,550]", "[100,499]")))
                .containsExactly("BREAK_RULE /routes/0/breaks/0 by 1s", "BREAK_RULE /routes/1/breaks/0 by 1s");
    }

    private static String vroom(String vehicleFields, String matrices, int cost, String lastSteps) {
        return Reading.json(VROOM.formatted(vehicleFields, matrices, cost, lastSteps));
    }

    private static Draft withNothingAssigned(byte[] json) {
        Request request = StoredJson.request(json, Memory.UNLIMITED);
        Plan empty = Plan.of(List.of());
        return Drafts.of(new SolvedPlan(
                Scheduling.of(empty, request, Drafts.estimator(new SolvedPlan(empty, request)), Allowance.UNLIMITED),
                request));
    }

    /** Injects the plan as it stands, relaxed from a random visit on. */
    private static byte[] freezing(Draft draft, byte[] request, Random random) {
        String routes = draft.plan().routes().stream().map(Reading::written).collect(Collectors.joining(","));
        String relaxation =
                "{\"level\":" + random.nextInt(1, 4) + ",\"thresholdVisitCount\":" + random.nextInt(4) + "}";
        return ("{\"injectedSolutionConstraint\":{\"routes\":[" + routes
                        + "],\"constraintRelaxations\":[{\"relaxations\":[" + relaxation + "]}]},"
                        + new String(request, 1, request.length - 1, UTF_8))
                .getBytes(UTF_8);
    }

    /** What a fresh check finds in the plan's zip, apart from the estimates that it must find. */
    private static List<String> violations(Draft draft, byte[] request) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ExportFormat.ZIP
                .of(
                        new Exportable(
                                "",
                                Drafts.checked(draft).plan(),
                                false,
                                draft.request(),
                                new Opaque(request),
                                ZoneOffset.UTC,
                                Set.of(),
                                Standing.NONE,
                                null),
                        Memory.UNLIMITED)
                .writeTo(zip);
        return Checked.findings(Reading.upload(zip.toByteArray())).listed().stream()
                .filter(finding -> finding.code() != ESTIMATED_TRAVEL)
                .map(Finding::message)
                .toList();
    }
}
