package dev.routebook.application.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.Budget;
import dev.routebook.application.Meters;
import dev.routebook.application.refusal.Refusal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ReviserTest {
    private final Meters meters = new Meters();
    private final Ledger memory = new Ledger();
    private final Reviser reviser = new Reviser(null, null, null, 0, memory, meters);
    private final AtomicInteger attempts = new AtomicInteger();

    private static final class Ledger implements Budget {
        long held;
        long peak;

        @Override
        public void reserve(long bytes) {
            held += bytes;
            peak = Math.max(peak, held);
        }

        @Override
        public <T> T briefly(Supplier<T> work) {
            long before = held;
            T result = work.get();
            held = before;
            return result;
        }
    }

    @Test
    void anAttemptThatLostIsRepeatedInTheSameMemory() {
        int won = reviser.untilCommitted(() -> {
            memory.reserve(100);
            return Optional.of(attempts.incrementAndGet()).filter(attempt -> attempt == 4);
        });

        assertThat(won).isEqualTo(4);
        assertThat(meters.retries).isEqualTo(3);
        assertThat(memory.peak).isEqualTo(100);
    }

    @Test
    void aRefusalIsNotRepeated() {
        assertThatThrownBy(() -> reviser.untilCommitted(() -> {
                    throw Refusal.stalePlan(attempts.incrementAndGet());
                }))
                .isInstanceOf(Refusal.class);
        assertThat(attempts).hasValue(1);
    }
}
