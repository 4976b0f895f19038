package dev.routebook.application.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.search.Analysis;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.application.model.search.OrderPage;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.model.search.Split;
import dev.routebook.application.model.search.TypedWords;
import dev.routebook.application.port.Catalog;
import dev.routebook.application.port.ClosedRouteStore;
import dev.routebook.application.port.HistoryStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest extends UseCaseTest {
    private static final PageRequest FIRST = new PageRequest(1, "");

    private final List<Object> scopes = new ArrayList<>();

    SearchTest() {
        given(stub(ClosedRouteStore.class, (call, arguments) -> Optional.empty()));
        given(stub(HistoryStore.class, (call, arguments) -> Optional.empty()));
        given(stub(Catalog.class, (call, arguments) -> {
            scopes.add(arguments[0]);
            if (call.equals("orders")) {
                return new OrderPage(new Page<>(List.of(), "next"), null);
            }
            return call.equals("fleets")
                    ? List.of(SOUTH)
                    : call.equals("statistics") ? List.of() : new Page<>(List.of(), "next");
        }));
    }

    @Test
    void everySearchIsHeldToWhatItsCallerMayRead() {
        RouteFilter any = filter(null, "Order 1", Set.of());

        the(FindPlans.class)
                .find(
                        ANA,
                        new PlanFilter(List.of(), null, Period.ALWAYS, Set.of(), Set.of(), Set.of(SOUTH), null),
                        Sort.NEWEST_FIRST,
                        FIRST);
        the(FindRoutes.class).find(ANA, any, Sort.NEWEST_FIRST, FIRST);
        the(FindRoutes.class).statistics(ANA, any, new Split(List.of(Grouping.DAY), null, false));
        the(FindOrders.class).byLabel(ANA, any, FIRST);
        the(FindOrders.class).byWords(ANA, "order", false, Set.of(), any, FIRST);

        assertThat(scopes).hasSize(5).containsOnly(ANA.readable());
    }

    @Test
    void aPageTokenIsOfNoUseToACallerOfOtherFleets() {
        RouteFilter any = filter(null, null, Set.of());
        PageRequest second = new PageRequest(
                1,
                the(FindRoutes.class).find(ANA, any, Sort.NEWEST_FIRST, FIRST).nextToken());

        assertThat(the(FindRoutes.class)
                        .find(writerOf("bo", NORTH), any, Sort.NEWEST_FIRST, second)
                        .nextToken())
                .isEqualTo(second.token());
        assertThat(the(FindRoutes.class)
                        .find(ADMIN, any, Sort.NEWEST_FIRST, second)
                        .nextToken())
                .isEqualTo("next");
        refused(Refusal.Reason.NOT_FOUND, () -> the(FindRoutes.class).find(OUTSIDER, any, Sort.NEWEST_FIRST, second));
    }

    @Test
    void onlyACallerOfEveryFleetLearnsWhichThereAre() {
        assertThat(the(ListFleets.class).list(ANA)).containsExactly(NORTH);
        assertThat(the(ListFleets.class).list(ADMIN)).containsExactly(SOUTH);
    }

    @Test
    void anOrderIsFoundByItsLabelOrByOneToThreeHundredWords() {
        String many = IntStream.range(0, 300).mapToObj(Integer::toString).collect(Collectors.joining(" "));

        assertThat(TypedWords.of(many)).hasSize(300);
        refused(Refusal.Reason.INVALID, () -> TypedWords.of(many + " more")).hasMessageContaining("has 301");
        refused(Refusal.Reason.INVALID, () -> TypedWords.of(" – ")).hasMessageContaining("has 0");
        refused(Refusal.Reason.INVALID, () -> the(FindOrders.class).byLabel(ANA, filter(null, null, Set.of()), FIRST));
    }

    @Test
    void onlyActivePlansCountUnlessAPlanOrAStatusIsNamed() {
        assertThat(filter(null, null, Set.of()).statuses()).containsExactly(Status.ACTIVE);
        assertThat(filter(UUID.randomUUID(), null, Set.of()).statuses()).containsExactlyInAnyOrder(Status.values());
        assertThat(filter(UUID.randomUUID(), null, Set.of(Status.DRAFT)).statuses())
                .containsExactly(Status.DRAFT);
    }

    private static RouteFilter filter(UUID planId, String shipmentLabel, Set<Status> statuses) {
        return new RouteFilter(
                planId,
                List.of(),
                null,
                shipmentLabel,
                Period.ALWAYS,
                null,
                null,
                statuses,
                Set.of(),
                null,
                Analysis.NONE);
    }
}
