package dev.routebook.rest.day;

import dev.routebook.application.model.day.Link;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "DriverLink", description = "A driver's link. Only the answer that makes it has its url.")
public record LinkJson(
        UUID id,
        @Nullable String url,
        Instant createTime,

        @Schema(description = "When it was last used, to within five minutes.") @Nullable
        Instant useTime,

        Instant expireTime,
        String actor) {

    @Schema(name = "DriverLinks", description = "A route's links that still work, the oldest first.")
    public record Listed(List<LinkJson> links) {

        public static Listed of(List<Link> links) {
            return new Listed(
                    links.stream().map(link -> LinkJson.of(link, null)).toList());
        }
    }

    public static LinkJson of(Link link, @Nullable String url) {
        return new LinkJson(link.id(), url, link.createTime(), link.useTime(), link.expireTime(), link.actor());
    }
}
