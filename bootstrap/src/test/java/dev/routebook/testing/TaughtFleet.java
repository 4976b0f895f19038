package dev.routebook.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SimulatedFleet;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.util.ArrayList;
import java.util.List;

/** A fleet of its own on the service, with some simulated days behind it. */
public record TaughtFleet(Api api, String name, SimulatedFleet truth, List<PlanHandle> plans) {

    public static TaughtFleet after(int days, SimulatedFleet truth) {
        TaughtFleet fleet = new TaughtFleet(Api.underTest(), Api.unique(), truth, new ArrayList<>());
        for (int day = 0; day < days; day++) {
            SolvedPlan solved = truth.day(day);
            PlanHandle plan = PlanHandle.store(fleet.api, "fleet=" + fleet.name, solved);
            for (int van = 0; van < solved.plan().routes().size(); van++) {
                fleet.api
                        .post(plan.routePath(van) + "/reports", Drive.json(truth.reports(day, solved, van)))
                        .expect(200);
            }
            fleet.plans.add(plan);
        }
        return fleet;
    }

    /** As its planners ask. */
    public JsonNode nextRequest() {
        return Api.parse(Api.bytes(RequestJson.of(truth.day(plans.size()).request())));
    }

    /** @param query further parameters, each after an ampersand */
    public JsonNode correct(Object request, String query) {
        return api.post("/v1/corrections?fleet=" + name + query, request).expect(200);
    }
}
