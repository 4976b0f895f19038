package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Edit;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import org.junit.jupiter.api.Test;

class CommonWordsIT {
    @Test
    void aWordThatIsNoLongerLookedUpMustStillMatch() {
        Database database = Database.fresh();
        try (Service service = Service.launch()
                .database(database)
                .env("ROUTEBOOK_SWEEP_INTERVAL", "1s")
                .start()) {
            Api api = new Api(service::api);
            api.post(
                            "/v1/plans",
                            PlanGenerator.seeded(1)
                                    .routes(50)
                                    .visitsPerRoute(3)
                                    .generate()
                                    .plan())
                    .expect(201);
            api.post("/v1/routes", Edit.with(PlanHandle.van(0, 1), "visits/0/shipmentLabel", "Parcel 7"))
                    .expect(201);
            database.query("analyze route");
            // A sweep that indexes these words again ends by reading the statistics, and the next proves that it has
            // ended.
            for (int sweep = 0; sweep < 2; sweep++) {
                database.query("update plan set words_pending = true");
                await().until(() -> database.query("select count(*) from plan where words_pending")
                        .equals("0"));
            }

            assertThat(Api.texts(api.read("/v1/orders?q=order+7").get("orders"), "shipmentLabel"))
                    .containsExactly("Order 7");
            assertThat(Api.texts(api.read("/v1/orders?q=7").get("orders"), "shipmentLabel"))
                    .containsExactly("Parcel 7", "Order 7");
            assertThat(api.read("/v1/orders?q=order").get("orders")).hasSize(50);
            assertThat(service.logs()).doesNotContain("ERROR");
        }
    }
}
