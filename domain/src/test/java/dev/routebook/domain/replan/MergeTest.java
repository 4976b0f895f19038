package dev.routebook.domain.replan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.Replanning;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.Estimator;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9, 1.3})
    void whatWasServedWhileTheSolverWorkedStaysAsItHappened(double shareOfTheDay) {
        SolvedPlan solved = PlanGenerator.seeded(4).routes(3).visitsPerRoute(12).generate();
        Random random = new Random(4);
        Map<Integer, List<DriverReport>> reports = new HashMap<>();
        solved.plan().routes().forEach(route -> reports.put(route.vehicleIndex(), Driving.roughDay(route, random)));
        HardWindows.Window day = solved.plan().routes().stream()
                .map(route -> new HardWindows.Window(route.start(), route.end()))
                .reduce(HardWindows.Window::spanning)
                .orElseThrow();
        Instant at = day.start()
                .plusSeconds((long) (Duration.between(day.start(), day.end()).toSeconds() * shareOfTheDay));
        Estimator estimator = Drafts.estimator(solved);
        Draft asked = Driving.draft(solved, estimator, reports, at);
        Request rest = RemainingRequest.of(solved.plan(), solved.request(), asked.day(), at, "rest")
                .request();
        Draft later = Driving.draft(solved, estimator, reports, at.plusSeconds(900));

        Draft merged = Merge.into(later, Replanning.backwards(asked, rest), Source.GOOGLE, at, Meanwhile.NOTHING)
                .draft();

        assertThat(later.day().forecasts()).anyMatch(known -> !known.served().isEmpty());
        Replanning.assertKeepsWhatWasServed(merged, later);
    }
}
