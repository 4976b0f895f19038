package dev.routebook.application.change.day;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.day.Told;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds when silence alone could next give a followed route something to tell. */
final class NextLook {
    /** A break or a gap between windows can make a stop jump later, which no slack foretells. */
    private static final Duration LONGEST_UNWATCHED = Duration.ofMinutes(1);

    private NextLook() {}

    /** {@code null} if it never will. */
    static @Nullable Instant at(
            Progress progress,
            Told told,
            boolean hasPromisesToKeep,
            Instant now,
            @Nullable Function<Instant, Forecast> later) {
        Forecast forecast = progress.forecast();
        if (forecast.ending() != null || !forecast.planned().isUsed()) {
            return null;
        }
        return Stream.of(
                        Optional.of(forecast.facts().closeTime()),
                        forecast.overdueTime().filter(any -> !told.isOverdue()),
                        nextRisk(progress, now, later),
                        Optional.of(now.plus(LONGEST_UNWATCHED)).filter(any -> hasPromisesToKeep))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Optional<Instant> nextRisk(
            Progress progress, Instant now, @Nullable Function<Instant, Forecast> later) {
        Forecast forecast = progress.forecast();
        Request request = forecast.request();
        if (request == null || forecast.open().isEmpty()) {
            return Optional.empty();
        }
        Route route = forecast.route();
        int next = forecast.served().size();
        boolean hasLeft = forecast.state() != RouteState.NOT_STARTED;
        Instant onTimeUntil = Spans.max(now, hasLeft ? route.visitStart(next) : route.start());
        boolean mayJump = route.breaks().size() > forecast.elapsed().breaks().size();
        Duration waits = Duration.ZERO;
        Duration least = null;
        for (int i = next; i < route.visits().size(); i++) {
            HardWindows windows =
                    request.hardWindows(request.requestOf(route.visits().get(i)).timeWindows());
            Duration slack = Spans.between(route.visitStart(i), windows.last().end());
            waits = hasLeft && i == next
                    ? waits
                    : waits.plus(route.transitions().get(i).waitTime());
            least = slack.isNegative()
                    ? least
                    : Spans.min(requireNonNullElse(least, slack.plus(waits)), slack.plus(waits));
            mayJump |= windows.windows().size() > 1;
        }
        if (least == null) {
            return Optional.empty();
        }
        Instant latest =
                Spans.min(onTimeUntil.plus(least), forecast.facts().closeTime().minusSeconds(1));
        Instant safe = !mayJump
                ? latest
                : later == null
                        ? Spans.min(latest, onTimeUntil.plus(LONGEST_UNWATCHED))
                        : beforeAnyJump(progress, onTimeUntil, latest, later);
        return Optional.of(Spans.max(safe, now).plusMillis(1));
    }

    /** Halves the time until it is within a minute after the first further stop comes at risk. */
    private static Instant beforeAnyJump(
            Progress progress, Instant from, Instant latest, Function<Instant, Forecast> later) {
        int atRisk = progress.atRisk().size();
        Predicate<Instant> isNoWorse = time ->
                Progress.of(later.apply(time), progress.baseline()).atRisk().size() <= atRisk;
        Instant good =
                Spans.between(from, latest).compareTo(LONGEST_UNWATCHED) <= 0 || isNoWorse.test(latest) ? latest : from;
        Instant bad = latest;
        while (Spans.between(good, bad).compareTo(LONGEST_UNWATCHED) > 0) {
            Instant middle = good.plus(Spans.between(good, bad).dividedBy(2));
            if (isNoWorse.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return bad;
    }
}
