package dev.routebook.cli;

import dev.routebook.cli.client.Target;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How imported plans are to be stored, and the calls that say so. */
final class StoreOptions {
    enum Status {
        ACTIVE,
        DRAFT
    }

    @Option(names = "--fleet", paramLabel = "FLEET", description = "By default the key's only one, or else default.")
    private @Nullable String fleet;

    @Option(names = "--tag", paramLabel = "TAG", description = "A tag for each plan. It can be repeated.")
    private List<String> tags = new ArrayList<>();

    @Option(names = "--recompute", description = "Work the metrics and costs out first.")
    private boolean recompute;

    @Option(names = "--schedule", description = "Work the times out from the order of stops first.")
    private boolean schedule;

    @Option(names = "--status", paramLabel = "STATUS", description = "active (the default) or draft.")
    private Status status = Status.ACTIVE;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of the plans' days, and of a --time-origin that is a date.")
    private @Nullable ZoneId timeZone;

    @Option(
            names = "--time-origin",
            paramLabel = "TIME",
            description = "For VROOM's plans: the time that their seconds count from, or a date with --time-zone.")
    private @Nullable String timeOrigin;

    /** Refuses once what the service would refuse for each file. */
    void check() {
        StatedOrigin.of(timeOrigin, timeZone);
    }

    boolean makesDrafts() {
        return status == Status.DRAFT;
    }

    Target list(boolean ofRoutes) {
        return collection(ofRoutes).with("timeZone", timeZone).with("pageSize", 1);
    }

    Target store(boolean isRoute) {
        Target store = collection(isRoute)
                .withEach("tag", tags)
                .with("timeZone", timeZone)
                .withFlag("recompute", recompute);
        return isRoute ? store : reading(store).with("status", status);
    }

    /** The call that reads and checks a file as storing would, and keeps nothing. */
    Target trial(boolean isRoute) {
        Target trial = new Target(recompute ? "/v1/recompute" : "/v1/validate");
        return isRoute ? trial : reading(trial).with("timeZone", timeOrigin == null ? null : timeZone);
    }

    private Target collection(boolean ofRoutes) {
        return new Target(ofRoutes ? "/v1/routes" : "/v1/plans").with("fleet", fleet);
    }

    private Target reading(Target call) {
        return call.withFlag("schedule", schedule).with("timeOrigin", timeOrigin);
    }
}
