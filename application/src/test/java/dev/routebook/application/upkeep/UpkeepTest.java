package dev.routebook.application.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.port.EventLog;
import dev.routebook.application.port.Expiry;
import dev.routebook.application.port.RecheckQueue;
import dev.routebook.application.port.Verdicts;
import dev.routebook.application.port.WordIndex;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** {@link ExpireOldData}, {@link IndexWords} and {@link RecheckStored}. */
class UpkeepTest extends UseCaseTest {
    private static final UUID BROKEN = new UUID(0, 1);
    private static final UUID SOUND = new UUID(0, 2);

    private final List<String> calls = new ArrayList<>();
    private final List<UUID> failed = new ArrayList<>();
    private final Iterator<UUID> pending = List.of(BROKEN, SOUND).iterator();

    UpkeepTest() {
        given(stub(EventLog.class, (call, arguments) -> {
            calls.add("events before "
                    + Duration.between((Instant) arguments[0], now).toDays());
            return 0;
        }));
        given(stub(
                Expiry.class,
                (call, arguments) -> arguments[1] != null
                        ? List.of()
                        : List.of(
                                new Expiry.Idle(BROKEN, true, NORTH, "Held"),
                                new Expiry.Idle(SOUND, false, SOUTH, "Van 1"))));
    }

    @Test
    void withoutARetentionOnlyEventsAndKeysExpire() {
        given(new RetentionPeriod(null, null, null));

        assertThat(the(ExpireOldData.class).sweep()).isZero();
        assertThat(calls).containsExactly("events before 7");
        assertThat(stores.commits).isEmpty();
    }

    @Test
    void whatIsHeldJustNowIsPassedOverAndEventsLastNoLongerThanPlans() {
        given(new RetentionPeriod(Duration.ofDays(2), null, null));
        stores.losses = 1;

        assertThat(the(ExpireOldData.class).sweep()).isOne();
        assertThat(stores.told("fleet", "vehicleLabel", "byRetention"))
                .containsExactly("ROUTE_DELETED south Van 1 true");
        assertThat(calls).containsExactly("events before 2");
    }

    @Test
    void aPlanThatCannotBeIndexedHoldsUpNoOther() {
        given(stub(WordIndex.class, (call, arguments) -> call.equals("fill") ? failIfBroken(arguments[0]) : next()));

        assertThat(the(IndexWords.class).catchUp(() -> false, (id, failure) -> failed.add(id)))
                .isOne();
        assertThat(failed).containsExactly(BROKEN);
    }

    @Test
    void aPlanThatCannotBeRecheckedKeepsItsClaimAndHoldsUpNoOther() {
        given(stub(Verdicts.class, (call, arguments) -> failIfBroken(arguments[0])));
        given(stub(RecheckQueue.class, (call, arguments) -> switch (call) {
            case "claim" -> next();
            case "release" -> calls.add("released " + arguments[0]);
            default -> 0L;
        }));

        assertThat(the(RecheckStored.class).sweep(() -> false, (id, failure) -> failed.add(id)))
                .isOne();
        assertThat(failed).containsExactly(BROKEN);
        assertThat(calls).containsExactly("released " + SOUND);
    }

    private Optional<UUID> next() {
        return pending.hasNext() ? Optional.of(pending.next()) : Optional.empty();
    }

    private static Optional<?> failIfBroken(Object id) {
        if (id.equals(BROKEN)) {
            throw new IllegalStateException();
        }
        return Optional.empty();
    }
}
