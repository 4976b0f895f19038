package dev.routebook.domain.account;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.SoftWindows;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a stop begins once an effect has been applied, and by how much it then misses its windows.
 *
 * @param effect {@code null} for the solver's own plan
 */
record StopTime(@Nullable Effect effect, Instant start, Duration pastHard, Duration pastSoft) {

    static StopTime of(@Nullable Effect effect, Visit visit, Instant start, Request request) {
        List<TimeWindow> windows = request.requestOf(visit).timeWindows();
        TimeWindow applying = SoftWindows.applying(start, windows);
        return new StopTime(
                effect,
                start,
                past(request.hardWindows(windows).last().end(), start),
                past(applying == null ? null : applying.softEndTime(), start));
    }

    boolean isLate() {
        return !pastHard.isZero() || !pastSoft.isZero();
    }

    private static Duration past(@Nullable Instant end, Instant time) {
        return end == null || !time.isAfter(end) ? Duration.ZERO : Spans.between(end, time);
    }
}
