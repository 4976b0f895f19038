package dev.routebook.rest.answer;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.schedule.Segment;
import dev.routebook.domain.schedule.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Timeline", description = "A route as consecutive segments.")
public record TimelineJson(List<SegmentJson> segments) {
    @Schema(name = "Segment", description = "A stretch of time spent on one thing.")
    public record SegmentJson(
            Segment.Kind kind,
            Instant startTime,
            Instant endTime,
            Duration duration,
            @Nullable Integer transitionIndex,
            @Nullable Integer visitIndex,
            @Nullable Duration shortfall) {
        static SegmentJson of(Segment segment) {
            Integer index = segment.index();
            boolean isVisit = segment.kind() == Segment.Kind.VISIT;
            return new SegmentJson(
                    segment.kind(),
                    segment.startTime(),
                    segment.endTime(),
                    segment.duration(),
                    isVisit ? null : index,
                    isVisit ? index : null,
                    segment.shortfall());
        }
    }

    public static TimelineJson of(Route route) {
        return new TimelineJson(Timeline.of(route).stream().map(SegmentJson::of).toList());
    }
}
