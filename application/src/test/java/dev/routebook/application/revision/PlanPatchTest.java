package dev.routebook.application.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.Standing;
import dev.routebook.application.store.Status;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PlanPatchTest {
    private final Labels labels = new Labels("Monday", List.of("north"));

    @Test
    void whatAPatchDoesNotNameStays() {
        assertThat(new PlanPatch("Tuesday", null, null, null).appliedTo(labels))
                .isEqualTo(new Labels("Tuesday", List.of("north")));
        assertThat(new PlanPatch(null, List.of(), null, null).appliedTo(labels))
                .isEqualTo(new Labels("Monday", List.of()));
        assertThat(new PlanPatch("Tuesday", null, null, null).standing()).isNull();
    }

    @Test
    void aPlanThatSupersedesAnotherBecomesActive() {
        UUID other = UUID.randomUUID();

        assertThat(new PlanPatch(null, null, null, other).standing()).isEqualTo(new Standing(Status.ACTIVE, other));
        assertThatThrownBy(new PlanPatch(null, null, Status.DRAFT, other)::standing)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("must be ACTIVE");
    }

    @Test
    void noPlanIsSupersededByNothing() {
        assertThatThrownBy(new PlanPatch(null, null, Status.SUPERSEDED, null)::standing)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("when another supersedes it");
    }
}
