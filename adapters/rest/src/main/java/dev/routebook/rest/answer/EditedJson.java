package dev.routebook.rest.answer;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.Edited;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** A stored route, and what the edit did to it and to its plan. */
public record EditedJson(@JsonUnwrapped StoredRouteJson stored, List<FindingJson> planFindings) {

    public record Recomputed(@JsonUnwrapped EditedJson edited, List<ChangeJson> changes) {
        public static Recomputed of(Edited edited) {
            return new Recomputed(
                    EditedJson.of(edited),
                    ChangeJson.between(
                            edited.before().route().json(),
                            edited.after().route().json()));
        }
    }

    /** @param shifts of the visits that moved */
    public record Rescheduled(
            @JsonUnwrapped EditedJson edited, List<Shift> shifts, Duration endShift, boolean costsRecomputed) {
        public record Shift(int visitIndex, Duration shift) {}

        public static Rescheduled of(Edited edited) {
            Route before = edited.before().route().read();
            Route after = edited.after().route().read();
            List<Shift> shifts = IntStream.range(0, before.visits().size())
                    .mapToObj(i -> new Shift(i, Spans.between(before.visitStart(i), after.visitStart(i))))
                    .filter(moved -> !moved.shift().isZero())
                    .toList();
            Duration endShift = before.isUsed() ? Spans.between(before.end(), after.end()) : Duration.ZERO;
            return new Rescheduled(EditedJson.of(edited), shifts, endShift, edited.isPriced() && !after.equals(before));
        }
    }

    public static EditedJson of(Edited edited) {
        return new EditedJson(StoredRouteJson.of(edited.after()), FindingJson.of(edited.planFindings()));
    }
}
