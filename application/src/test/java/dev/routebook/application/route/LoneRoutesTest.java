package dev.routebook.application.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.route.RouteTarget;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@link StoreRoute}, {@link PatchRoute} and {@link DeleteRoute}. */
class LoneRoutesTest extends UseCaseTest {
    @Test
    void aRetryGivesTheFirstRevisionAndStoresNothing() {
        StoreRoute.Options keyed = new StoreRoute.Options(List.of(), null, null, false, route -> key("k", "van"), null);
        Route van = day.plan().routes().get(0);
        StoredRoute stored = the(StoreRoute.class)
                .store(ANA, van, Findings.NONE, null, keyed)
                .stored();

        assertThat(the(StoreRoute.class)
                        .store(ANA, van, Findings.NONE, null, keyed)
                        .stored())
                .isEqualTo(stored);
        assertThat(stores.commits).hasSize(1);
        assertThat(stores.told("fleet")).containsExactly("ROUTE_STORED north");
    }

    @Test
    void aMoveTakesAWriterOfBothFleetsAndIsToldInEach() {
        RouteTarget route = anyRoute(storedLoneRoute().id());
        PatchRoute.Patch move = new PatchRoute.Patch(null, SOUTH, null);
        assertOnlyItsWritersMay(caller -> the(PatchRoute.class).patch(caller, route, move));
        refused(Refusal.Reason.FORBIDDEN, () -> the(PatchRoute.class).patch(ANA, route, move));

        assertThat(the(PatchRoute.class).patch(ADMIN, route, move).fleet()).isEqualTo(SOUTH);
        assertThat(stores.told("fleet", "leftFleet"))
                .containsExactly("ROUTE_UPDATED north true", "ROUTE_UPDATED south");
    }

    @Test
    void aPlansRouteIsNeitherPatchedNorDeletedByItself() {
        RouteTarget route = anyRoute(routeId(storedDay(), 0));

        refused(
                Refusal.Clash.ROUTE_IN_PLAN,
                () -> the(PatchRoute.class).patch(ADMIN, route, new PatchRoute.Patch(null, SOUTH, null)));
        refused(Refusal.Clash.ROUTE_IN_PLAN, () -> the(DeleteRoute.class).delete(ANA, route, true));
    }

    @Test
    void reportsGoWithARouteOnlyByForce() {
        RouteTarget route = anyRoute(storedLoneRoute().id());
        reportOn(route.id());
        refused(Refusal.Clash.UNDER_WAY, () -> the(DeleteRoute.class).delete(ANA, route, false));
        assertOnlyItsWritersMay(caller -> the(DeleteRoute.class).delete(caller, route, true));

        the(DeleteRoute.class).delete(ANA, route, true);

        assertThat(stores.told("actor")).containsExactly("ROUTE_DELETED ana");
    }
}
