package dev.routebook.acceptance.operations;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import org.junit.jupiter.api.Test;

class ReportsIT {

    @Test
    void onTwoReplicasNoReportLosesItsStopAndNoneIsLost() throws Exception {
        Database shared = Database.fresh();
        try (Service first = Service.launch().database(shared).spawn();
                Service second = Service.launch().database(shared).spawn()) {
            ReportRaces races = new ReportRaces(first.awaitReady(), second.awaitReady());

            races.neverLeaveAReportWithoutItsStop();
            races.loseNoAcknowledgedReportToAKill();
        }
    }
}
