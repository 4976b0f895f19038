package dev.routebook.application;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private final Meters meters = new Meters();
    private final Checks checks = new Checks(meters);
    private final SolvedPlan solved =
            PlanGenerator.seeded(1).routes(2).visitsPerRoute(3).generate();
    private final Plan miscounted = with(solved.plan(), "routes/1/transitions/0/totalDuration", Duration.ofSeconds(1));

    @Test
    void validatingReportsAnErrorWithoutRefusingAndCountsIt() {
        Findings findings = checks.validate(sent(miscounted, solved.request()));

        assertThat(findings.codes()).containsExactly(Code.TRANSITION_TOTAL);
        assertThat(meters.found).containsExactly(Code.TRANSITION_TOTAL);
        assertThat(meters.timed).containsExactly(Telemetry.UseCase.VALIDATE);
    }

    @Test
    void recomputingRepairsWhatCanBeDerived() {
        assertThat(checks.recompute(sent(miscounted, solved.request())).plan()).isEqualTo(solved.plan());
    }

    @Test
    void recomputingRefusesAnotherPlansRequestSinceItsPricesWouldBeWrong() {
        Request foreign = with(solved.request(), "shipments/0/label", "Another order");

        assertThatThrownBy(() -> checks.recompute(sent(solved.plan(), foreign)))
                .isInstanceOf(Contradiction.class)
                .hasMessageContaining("Another order");
    }

    private static Submission sent(Plan plan, Request request) {
        return new Submission(plan, request, null, Findings.NONE);
    }
}
