package dev.routebook.cli;

import dev.routebook.cli.client.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The filters of the list of plans. The service judges their values. */
final class PlanFilters {
    enum Status {
        ACTIVE,
        DRAFT,
        SUPERSEDED
    }

    @Option(names = "--fleet", paramLabel = "FLEET", description = "Plans in any fleet given.")
    private List<String> fleets = new ArrayList<>();

    @Option(names = "--tag", paramLabel = "TAG", description = "Plans with every tag given.")
    private List<String> tags = new ArrayList<>();

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "Plans of any status given: active, draft or superseded.")
    private List<Status> statuses = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "Plans of exactly this name.")
    private @Nullable String name;

    @Option(names = "--search", paramLabel = "WORDS", description = "Plans in whose name each of these starts a word.")
    private @Nullable String words;

    @Option(names = "--external-id", paramLabel = "ID", description = "The plan with this externalId.")
    private @Nullable String externalId;

    @Option(names = "--from", paramLabel = "TIME", description = "Plans that end at or after this time or date.")
    private @Nullable String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Plans that start before this time, or on or before this date.")
    private @Nullable String until;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of those dates. By default each plan's own.")
    private @Nullable String timeZone;

    Target narrow(Target call) {
        return call.withEach("fleet", fleets)
                .withEach("tag", tags)
                .withEach("status", statuses)
                .with("name", name)
                .with("q", words)
                .with("externalId", externalId)
                .with("from", from)
                .with("to", until)
                .with("timeZone", timeZone);
    }
}
