package dev.routebook.application.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.port.ClosedRouteStore;
import dev.routebook.application.port.HistoryStore;
import dev.routebook.application.port.MeasurementStore;
import dev.routebook.domain.learning.Corrections;
import dev.routebook.domain.learning.Experience;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LearningCallsTest extends UseCaseTest {
    /** The fleets that the measurements were asked about. */
    private final List<Object> scopes = new ArrayList<>();

    LearningCallsTest() {
        given(stub(HistoryStore.class, (call, arguments) -> Optional.empty()));
        given(stub(
                ClosedRouteStore.class, (call, arguments) -> call.equals("countDue") ? (Object) 0L : Optional.empty()));
        given(stub(MeasurementStore.class, (call, arguments) -> {
            scopes.add(arguments[0]);
            return call.equals("of")
                    ? stub(Experience.class, (any, none) -> List.of())
                    : call.equals("latestDay") ? Optional.of(LocalDate.of(2026, 6, 2)) : List.of();
        }));
    }

    @Test
    void anotherFleetsPlanHasNoAccount() {
        UUID plan = storedDay().summary().id();

        assertThat(the(ReadAccount.class)
                        .of(ONLOOKER, plan, null, null)
                        .account()
                        .routes())
                .hasSize(3);
        refused(Refusal.Reason.NOT_FOUND, () -> the(ReadAccount.class).of(OUTSIDER, plan, null, null));
    }

    @Test
    void correctionsComeFromOneFleetThatTheCallerMayRead() {
        assertThat(correct(ANA, null).fleet()).isEqualTo(NORTH);
        assertThat(correct(ADMIN, null).fleet()).isEqualTo(Fleet.DEFAULT);
        assertThat(correct(OUTSIDER, NORTH).corrections()).isEqualTo(Corrections.fromTooFewDays(0));
        refused(Refusal.Reason.INVALID, () -> correct(ONLOOKER, null)).hasMessageContaining("north, south");

        assertThat(scopes).containsExactly(NORTH, Fleet.DEFAULT);
    }

    @Test
    void slowPlacesAreOfTheCallersFleetsInTheirLatestNinetyDays() {
        FindSlowPlaces.Found found = the(FindSlowPlaces.class).find(ANA, Set.of(NORTH, SOUTH), Period.ALWAYS, 10);

        assertThat(found.period())
                .isEqualTo(new Period(null, null, LocalDate.of(2026, 3, 5), LocalDate.of(2026, 6, 2)));
        assertThat(scopes).isNotEmpty().containsOnly(ANA.readable());
    }

    private CorrectRequest.Corrected correct(Caller caller, Fleet fleet) {
        return the(CorrectRequest.class).of(caller, fleet, Period.ALWAYS, List.of(), List.of());
    }
}
