package dev.routebook.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.search.Period;
import dev.routebook.application.search.RouteFilter;
import dev.routebook.application.store.Status;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void aSearchNeedsOneToThreeHundredWords() {
        String many = IntStream.range(0, 300).mapToObj(Integer::toString).collect(Collectors.joining(" "));

        assertThat(Search.wordsOf(many)).hasSize(300);
        assertThatThrownBy(() -> Search.wordsOf(many + " more"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("has 301");
        assertThatThrownBy(() -> Search.wordsOf(" – "))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("has 0");
    }

    @Test
    void onlyActivePlansCountUnlessAPlanOrAStatusIsNamed() {
        assertThat(filter(null, Set.of()).statuses()).containsExactly(Status.ACTIVE);
        assertThat(filter(UUID.randomUUID(), Set.of()).statuses()).containsExactlyInAnyOrder(Status.values());
        assertThat(filter(UUID.randomUUID(), Set.of(Status.DRAFT)).statuses()).containsExactly(Status.DRAFT);
    }

    private static RouteFilter filter(UUID planId, Set<Status> statuses) {
        return new RouteFilter(planId, List.of(), null, null, Period.ALWAYS, null, null, statuses);
    }
}
