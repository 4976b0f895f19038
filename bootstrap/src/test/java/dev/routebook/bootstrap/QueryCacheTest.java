package dev.routebook.bootstrap;

import static dev.routebook.testing.PlanHandle.report;
import static dev.routebook.testing.PlanHandle.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.plan.Plan;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.query.spi.QueryInterpretationCache;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueryCacheTest {
    private static final int ROUNDS = 12;

    @Inject
    SessionFactory sessions;

    private final Api api = Api.underTest();

    @Test
    void repeatedCallsFindTheirQueriesInHibernatesCache() {
        QueryInterpretationCache cache = sessions.unwrap(SessionFactoryImplementor.class)
                .getQueryEngine()
                .getInterpretationCache();
        useTheStore();
        int before = cache.getNumberOfCachedQueryPlans();

        for (int round = 0; round < ROUNDS; round++) {
            useTheStore();
        }

        // A sweep may bring a few of its own. A query that is never found adds one each round.
        assertThat(cache.getNumberOfCachedQueryPlans()).isLessThan(Math.min(before + ROUNDS, 1_000));
    }

    private void useTheStore() {
        PlanHandle first = PlanHandle.store(api, "", Plan.of(List.of(van(0, 0))));
        PlanHandle plan = PlanHandle.store(api, "supersedes=" + first.id(), Plan.of(List.of(van(0, 0))));
        plan.put(0, van(0, 0, 1)).expect(200);
        plan.report(0, report("ARRIVED", "08:10:00", "'shipmentIndex': 0")).expect(200);
        api.post(plan.routePath(0) + "/links", null).expect(201);
        for (String list : List.of("routes?", "orders?q=s0&", "stats?groupBy=day&timeZone=CET&", "events?")) {
            api.read("/v1/" + list + "planId=" + plan.id());
        }
        plan.read();
    }
}
