package dev.routebook.application.day;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.plan.PatchPlan;
import dev.routebook.application.plan.PlanPatch;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** {@link SendReports}, {@link RetractReport}, {@link ReadProgress} and {@link WatchRoutes}. */
class ReportsTest extends UseCaseTest {
    private final Route van = day.plan().routes().get(0);
    private final StoredPlan plan = the(StorePlan.class)
            .store(ANA, sent(day.plan(), lastStopClosesInTenMinutes()), StorePlan.Options.of("", List.of(), null))
            .stored();
    private final UUID id = routeId(plan, 0);

    @Test
    void aRepeatedReportIsPassedOverAndItsIdFitsNoOther() {
        reportOn(id);
        reportOn(id);

        assertThat(stores.commits).hasSize(2);
        assertThat(stores.told("fleet", "reportCount"))
                .containsExactly(
                        "ROUTE_REPORTED north 1",
                        "ORDER_STARTED north",
                        "ORDER_STARTED north",
                        "ORDER_STARTED north",
                        "ORDER_NEXT north");
        now = now.plusSeconds(1);
        refused(Refusal.Clash.KEY_REUSED, () -> send(ANA, arrival("1", 0)));
        assertOnlyItsWritersMay(caller -> send(caller, arrival("2", 0)));
    }

    @Test
    void onlyADispatcherIsToldWhichVanHasAStop() {
        refused(Refusal.Clash.NOT_ON_ROUTE, () -> send(ANA, arrival("1", 1)))
                .hasMessageContaining(routeId(plan, 1).toString());
        refused(
                        Refusal.Clash.NOT_ON_ROUTE,
                        () -> send(Caller.driver("link", NORTH, new Caller.Linked(id, null)), arrival("1", 1)))
                .hasMessageNotContaining(routeId(plan, 1).toString());
    }

    @Test
    void aDraftTakesNoReports() {
        the(PatchPlan.class).patch(ANA, any(plan), new PlanPatch(null, null, Status.DRAFT, null, null, null, null));

        refused(Refusal.Clash.NOT_ACTIVE, () -> reportOn(id));
    }

    @Test
    void aStopAtRiskIsToldWithItsReportAndRecoversWithTheRetraction() {
        now = van.visitStart(0).plus(Duration.ofHours(5));
        send(ANA, arrival("1", 0));
        assertThat(stores.told("shipmentIndex"))
                .contains("STOP_AT_RISK " + lastOrder())
                .startsWith("ROUTE_REPORTED");
        assertOnlyItsWritersMay(caller -> the(RetractReport.class).retract(caller, id, "1"));

        the(RetractReport.class).retract(ANA, id, "1");

        assertThat(stores.told("retracted", "shipmentIndex"))
                .contains("ROUTE_REPORTED true", "STOP_RECOVERED " + lastOrder());
        refused(Refusal.Reason.NOT_FOUND, () -> the(RetractReport.class).retract(ANA, id, "2"));
    }

    @Test
    void silencePutsAStopAtRiskOnce() {
        reportOn(id);
        now = now.plus(Duration.ofHours(5));

        assertThat(toldByALook()).contains("STOP_AT_RISK " + lastOrder());
        assertThat(toldByALook()).isEmpty();
    }

    @Test
    void progressGoesByTheReportsUpToItsTime() {
        reportOn(id);
        ReadProgress progress = the(ReadProgress.class);

        assertThat(progress.ofRoute(ONLOOKER, id, null)
                        .progress()
                        .stops()
                        .get(0)
                        .arrivalTime())
                .isEqualTo(now);
        assertThat(progress.ofRoute(ONLOOKER, id, now.minusSeconds(1))
                        .progress()
                        .stops()
                        .get(0)
                        .arrivalTime())
                .isNull();
        refused(
                Refusal.Reason.NOT_FOUND,
                () -> progress.ofPlan(OUTSIDER, plan.summary().id(), null, route -> route));
    }

    private List<String> toldByALook() {
        stores.makeDue(id);
        the(WatchRoutes.class).look((route, failure) -> {
            throw failure;
        });
        return stores.told("shipmentIndex");
    }

    private int lastOrder() {
        return van.visits().get(van.visits().size() - 1).shipmentIndex();
    }

    private Request lastStopClosesInTenMinutes() {
        Instant end = van.visitStart(van.visits().size() - 1).plusSeconds(600);
        return with(
                day.request(),
                "shipments/" + lastOrder() + "/deliveries/0/timeWindows",
                List.of(new TimeWindow(null, end, null, null, 0, 0)));
    }

    private void send(Caller caller, SentReport report) {
        the(SendReports.class).send(caller, LinkedRoutes.Leads.to(id), List.of(report));
    }
}
