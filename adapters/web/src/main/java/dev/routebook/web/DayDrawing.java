package dev.routebook.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.forecast.Ending;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code DayData} of {@code types/drawing.d.ts}.
 *
 * @param routes those that were asked for, or none until the plan is followed
 */
@RegisterForReflection(registerFullHierarchy = true)
record DayDrawing(int revision, Stream<Live> routes) {

    /** @param day absent until the plan is followed */
    record Live(
            @JsonUnwrapped Drawing.Vehicle forecast,
            @Nullable Standing day,
            int mark) {
        static Live of(RouteProgress route, Map<Integer, Slot> slots) {
            Forecast forecast = route.progress().forecast();
            Request request = forecast.request();
            // Nothing is known of a route that closed in silence but its plan.
            Route drawn = forecast.route().isUsed() ? forecast.route() : forecast.planned();
            return new Live(
                    Drawing.Vehicle.of(route.routeId(), drawn, new Costing(request).of(drawn), request),
                    Standing.of(route, slots),
                    DayIndex.Entry.of(route, slots).mark());
        }

        Live withoutPaths() {
            return new Live(forecast.withoutPaths(), day, mark);
        }
    }

    /** @param served how many of its stops are past */
    record Standing(
            RouteState state,
            @Nullable Ending endedBy,
            Duration delay,
            int served,
            List<StopStanding> stops,
            List<Need> needs,
            List<FindingNote> violations,
            Span planned,
            List<Span> plannedStops) {
        static Standing of(RouteProgress route, Map<Integer, Slot> slots) {
            Progress progress = route.progress();
            Forecast forecast = progress.forecast();
            Route planned = progress.baseline().isUsed() ? progress.baseline() : forecast.planned();
            Map<Integer, Stage> stages = route.standing().stages();
            return new Standing(
                    forecast.state(),
                    forecast.ending(),
                    progress.delay(),
                    forecast.served().size(),
                    progress.stops().stream()
                            .map(stop ->
                                    StopStanding.of(stop, stages.get(stop.key().shipmentIndex())))
                            .toList(),
                    Need.allOn(route, slots),
                    FindingNote.violationsAmong(forecast.findings().listed()),
                    new Span(planned.start(), planned.end()),
                    IntStream.range(0, planned.visits().size())
                            .mapToObj(i -> new Span(planned.visitStart(i), planned.visitEnd(i)))
                            .toList());
        }
    }

    record Span(Instant start, Instant end) {}

    /** @param stage that of its order */
    record StopStanding(
            int shipmentIndex,
            boolean pickup,
            String label,
            StopState state,
            @Nullable Stage stage) {
        static StopStanding of(StopProgress stop, @Nullable Stage stage) {
            return new StopStanding(
                    stop.visit().shipmentIndex(), stop.visit().isPickup(), stop.shipmentLabel(), stop.state(), stage);
        }
    }
}
