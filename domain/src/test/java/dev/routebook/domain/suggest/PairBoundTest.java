package dev.routebook.domain.suggest;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.Times.minutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.request.TransitionAttributes.TagMatch;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.scheduler.Allowance;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A bound above a place's true price would hide that place. */
class PairBoundTest {
    private static final List<String> TAGS = List.of("yard", "street", "mall");

    @Property(seed = "5", tries = 1000)
    void noPlaceOfAGroupIsCheaperThanItsBound(@ForAll long seed) {
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(1).visitsPerRoute(6).generate();
        List<Visit> pickups = solved.plan().routes().get(0).visits().stream()
                .filter(Visit::isPickup)
                .toList();
        Assume.that(!pickups.isEmpty());
        int pair = pickups.get(0).shipmentIndex();
        Request request = withShortCuts(solved, new Random(seed));
        Draft without =
                Drafts.of(solved.plan(), request, Drafts.estimator(solved)).without(pair);
        PreparedRoute room =
                new PreparedRoute(without, 0, without.routeOf(0), 0, new Violations(), Allowance.UNLIMITED);
        Openings openings = new Openings(room, without, pair, PlacementLimits.ANYWHERE);

        for (Openings.Group group : openings.groups()) {
            double bound = openings.closerPrice(group);
            List<Openings.Opening> places = openings.open(group, 0);

            assertThat(places).allMatch(place -> place.price() >= bound - 1e-6);
            Statistics.collect(
                    Double.isInfinite(bound) ? "ruled out" : bound > group.price() + 0.01 ? "closer" : "as before");
        }
        Statistics.coverage(seen ->
                List.of("ruled out", "closer").forEach(kind -> seen.check(kind).count(count -> count >= 50)));
    }

    /** Visits that take no time, delays that a visit in between can avoid, and a break and soft windows that give time a price. */
    private static Request withShortCuts(SolvedPlan solved, Random random) {
        Instant start = solved.plan().routes().get(0).start();
        Request request = solved.request();
        for (int i = 0; i < request.shipments().size(); i++) {
            for (String side : request.shipments().get(i).pickups().isEmpty()
                    ? List.of("deliveries")
                    : List.of("pickups", "deliveries")) {
                String visit = "shipments/" + i + "/" + side + "/0/";
                Instant due = start.plus(minutes(random.nextInt(200)));
                request = with(request, visit + "duration", minutes(random.nextInt(2) * 5L));
                request = with(request, visit + "tags", Set.of(TAGS.get(random.nextInt(TAGS.size()))));
                request = with(
                        request,
                        visit + "timeWindows",
                        List.of(new TimeWindow(null, due.plus(minutes(150)), null, due, 0, 60)));
            }
        }
        List<TransitionAttributes> delays = new ArrayList<>();
        for (String from : TAGS) {
            for (String to : TAGS) {
                delays.add(new TransitionAttributes(
                        new TagMatch(from, false),
                        new TagMatch(to, false),
                        0,
                        0,
                        DistanceLimit.NONE,
                        minutes(random.nextInt(3) == 0 ? random.nextInt(60) : 0)));
            }
        }
        Instant rest = start.plus(minutes(random.nextInt(120)));
        request = with(
                request,
                "vehicles/0/breakRule",
                new BreakRule(List.of(BreakRule.BreakRequest.of(rest, rest, minutes(30))), List.of()));
        return with(request, "transitionAttributes", delays);
    }
}
