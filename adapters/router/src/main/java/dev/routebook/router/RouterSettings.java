package dev.routebook.router;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** See docs/routing.md. */
@ConfigMapping(prefix = "routebook.router")
interface RouterSettings {
    Optional<URI> url();

    @WithDefault("5s")
    Duration timeout();

    @WithDefault("car")
    String drivingProfile();

    @WithDefault("foot")
    String walkingProfile();

    @WithDefault("bike")
    String cyclingProfile();
}
