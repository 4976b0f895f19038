package dev.routebook.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.edit.Assign;
import dev.routebook.domain.edit.Cancel;
import dev.routebook.domain.edit.NoPlace;
import dev.routebook.domain.edit.Operation;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.Retry;
import dev.routebook.domain.edit.Transfer;
import dev.routebook.domain.edit.Unassign;
import dev.routebook.domain.edit.Withdraw;
import dev.routebook.domain.edit.WrongOperation;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.HardPlan;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.PlacementLimits;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AccountPropertiesTest {

    /** Plans with hard windows, waits and a break, and plans with soft windows, two breaks and a matrix. */
    @ParameterizedTest
    @EnumSource(names = {"START", "NOT_SERVED", "SEQUENCE", "VISITS", "TRAVEL", "BREAKS"})
    void aCauseThatIsPlantedAloneLandsOnItsOwnLine(CostCause cause) {
        int costly = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            SolvedPlan solved = seed % 5 == 0
                    ? HardPlan.of(1, 16 + 4 * random.nextInt(4)).matrix(40).generate()
                    : generated(seed, 1);
            Route route = solved.plan().routes().get(0);
            Drive drive = new Drive(route, solved);
            int position = random.nextInt(route.visits().size() - 1);
            switch (cause) {
                case START -> drive.leavingLate(random.nextInt(300, 3_600));
                case NOT_SERVED -> drive.skipping(route.visits().get(position).shipmentIndex());
                case SEQUENCE ->
                    drive.swapping(IntStream.iterate(
                                    position, i -> (i + 1) % (route.visits().size() - 1))
                            .filter(i -> route.visits().get(i).shipmentIndex()
                                    != route.visits().get(i + 1).shipmentIndex())
                            .findFirst()
                            .orElseThrow());
                case VISITS -> drive.staying(visit -> random.nextInt(-30, 300));
                case TRAVEL -> drive.driving(() -> random.nextDouble(0.9, 1.6));
                default -> drive.resting(random.nextInt(60, 1_800));
            }

            Balance total = new Books(solved)
                    .reporting(0, drive.reports())
                    .account(route.end().plus(Duration.ofDays(1)))
                    .total();

            double difference = total.actualCost().subtract(total.plannedCost()).doubleValue();
            assertThat(total.lineOf(cause).cost().doubleValue())
                    .as("Seed %s: %s", seed, Books.linesOf(total))
                    .isCloseTo(difference, within(Math.abs(difference) / 100));
            costly += difference != 0 ? 1 : 0;
        }
        assertThat(costly).isGreaterThan(50);
    }

    @Property(seed = "61", tries = 100)
    void anEditOfADayOnPlanCostsWhatItChangedInThePlan(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved = SimulatedFleet.seeded(seed).sized(2, 8).day(0);
        Books books = new Books(solved);
        solved.plan().routes().forEach(route -> books.reporting(route.vehicleIndex(), Driving.exactlyOnPlan(route)));
        Instant at = solved.plan().routes().get(0).visitEnd(random.nextInt(4));
        Reference order = new Reference.Index(solved.plan()
                .routes()
                .get(0)
                .visits()
                .get(5 + random.nextInt(3))
                .shipmentIndex());

        Balance total = books.edit(
                        new Assign(
                                order,
                                new Reference.Index(random.nextInt(2)),
                                PlacementLimits.Side.ANY,
                                PlacementLimits.Side.ANY,
                                null),
                        at)
                .account(at)
                .total();

        double change = books.newest().plan().metrics().totalCost()
                - solved.plan().metrics().totalCost();
        assertThat(total.lineOf(CostCause.EDIT).cost().doubleValue())
                .as("%s", Books.linesOf(total))
                .isCloseTo(change, within(1e-3));
    }

    @Property(seed = "62", tries = 200)
    void whateverHappensTheLinesLeadFromTheSolversCostToTheForecasts(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved = generated(seed, 3);
        Books books = new Books(solved);
        solved.plan()
                .routes()
                .subList(0, 2)
                .forEach(route -> books.reporting(
                        route.vehicleIndex(),
                        seed % 3 == 0 ? Driving.nonsense(route, random) : Driving.roughDay(route, random)));
        Instant at = solved.plan().routes().get(0).start().minusSeconds(3_000);

        for (int step = 0; step < 5; step++) {
            at = at.plusSeconds(step == 4 ? 50_000 : random.nextInt(5_000));
            try {
                books.edit(anyOperation(books.newest().request(), random), at);
            } catch (AlreadyHappened | WrongOperation | NoPlace refused) {
                // The day goes on without it.
            }
            PlanAccount account = books.account(at);

            Day day = books.draft(at).day();
            Costing costing = new Costing(books.newest().request());
            double driven = books.newest().plan().routes().stream()
                    .mapToDouble(route -> costing.priceOf(day.forecastOf(route).route()))
                    .sum();
            assertThat(account.total().plannedCost().doubleValue())
                    .isCloseTo(solved.plan().metrics().totalCost(), within(1e-4));
            assertThat(account.total().actualCost().doubleValue()).isCloseTo(driven, within(1e-2));
            account.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .filter(stop -> stop.time() != null)
                    .forEach(stop -> assertThat(stop.shifts().values().stream().reduce(Duration.ZERO, Duration::plus))
                            .isEqualTo(Duration.between(stop.plannedTime(), stop.time())));
        }
    }

    private static Operation anyOperation(Request request, Random random) {
        Reference order = new Reference.Index(random.nextInt(request.shipments().size()));
        Reference van = new Reference.Index(random.nextInt(3));
        Assign assign = new Assign(
                order,
                van,
                PlacementLimits.Side.ANY,
                PlacementLimits.Side.ANY,
                random.nextBoolean() ? Transfer.FETCH : Transfer.HANDED_OVER);
        return switch (random.nextInt(6)) {
            case 0 -> new Unassign(order);
            case 1 -> new Cancel(order);
            case 2 -> new Withdraw(van, null, null, true);
            case 3 -> new Retry(Drafts.assignAnywhere(order));
            default -> assign;
        };
    }

    private static SolvedPlan generated(long seed, int routes) {
        return PlanGenerator.seeded(seed).routes(routes).visitsPerRoute(8).generate();
    }
}
