package dev.routebook.bootstrap;

import dev.routebook.application.Budget;
import dev.routebook.application.Checks;
import dev.routebook.application.Plans;
import dev.routebook.application.Retention;
import dev.routebook.application.RouteEditor;
import dev.routebook.application.Routes;
import dev.routebook.application.Search;
import dev.routebook.application.event.EventLog;
import dev.routebook.application.revision.Dispatching;
import dev.routebook.application.revision.Drafter;
import dev.routebook.application.revision.PlanChanges;
import dev.routebook.application.revision.PlanEditor;
import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.revision.Reviser;
import dev.routebook.application.revision.RouteReviser;
import dev.routebook.application.revision.Surveys;
import dev.routebook.application.search.Catalog;
import dev.routebook.application.search.Indexing;
import dev.routebook.application.search.WordIndex;
import dev.routebook.application.store.Expiry;
import dev.routebook.application.store.PlanStore;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.travel.Router;
import dev.routebook.application.travel.Schedules;
import dev.routebook.application.travel.Surveyor;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.DurationConverter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives the use cases, which know no framework, their adapters. */
@Singleton
final class UseCases {
    /** The plans that are kept open for the next edit get a tenth of the heap. */
    private static final double OPEN_PLANS_SHARE = 0.1;

    private final Telemetry telemetry;

    UseCases(Telemetry telemetry) {
        this.telemetry = telemetry;
    }

    @Produces
    @Singleton
    static Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Plans plans(PlanStore store, PlanHistory history) {
        return new Plans(store, history, telemetry);
    }

    @Produces
    @Singleton
    Routes routes(RouteStore store, PlanHistory plans, Reviser reviser) {
        return new Routes(store, plans, reviser, telemetry);
    }

    @Produces
    @Singleton
    Reviser reviser(PlanStore store, PlanChanges changes, ReportStore reports, Budget budget) {
        return new Reviser(
                store,
                changes,
                reports,
                (long) (Runtime.getRuntime().maxMemory() * OPEN_PLANS_SHARE),
                budget,
                telemetry);
    }

    @Produces
    @Singleton
    RouteEditor routeEditor(RouteStore store, ReportStore reports, Reviser reviser) {
        return new RouteEditor(new RouteReviser(store, reports, reviser), telemetry);
    }

    @Produces
    @Singleton
    PlanEditor planEditor(Plans plans, PlanStore store, PlanHistory history, Reviser reviser, Budget budget) {
        return new PlanEditor(plans, store, history, reviser, budget, telemetry);
    }

    @Produces
    @Singleton
    Surveyor surveyor(Router router, Budget budget) {
        return new Surveyor(router, budget, telemetry);
    }

    @Produces
    @Singleton
    Surveys surveys(PlanHistory history, Surveyor surveyor) {
        return new Surveys(history, surveyor);
    }

    @Produces
    @Singleton
    Drafter drafter(Reviser reviser, PlanHistory history, ReportStore reports, Surveys surveys, Budget budget) {
        return new Drafter(reviser, history, reports, surveys, budget, telemetry);
    }

    @Produces
    @Singleton
    Dispatching dispatching(Drafter drafter, Reviser reviser, PlanChanges changes, PlanHistory history, Clock clock) {
        return new Dispatching(drafter, reviser, changes, history, clock, telemetry);
    }

    @Produces
    @Singleton
    Schedules schedules(Surveyor surveyor, Budget budget) {
        return new Schedules(surveyor, budget, telemetry);
    }

    @Produces
    @Singleton
    Indexing indexing(WordIndex index, Budget budget) {
        return new Indexing(index, budget, telemetry);
    }

    @Produces
    @Singleton
    Checks checks() {
        return new Checks(telemetry);
    }

    @Produces
    @Singleton
    Search search(Catalog catalog) {
        return new Search(catalog, telemetry);
    }

    @Produces
    @Singleton
    Retention retention(
            Expiry expiry,
            EventLog events,
            Clock clock,
            @ConfigProperty(name = "routebook.retention") Optional<String> setting) {
        return new Retention(
                expiry, events, setting.map(UseCases::retentionPeriod).orElse(null), clock, telemetry);
    }

    /** The unit is required: a bare 30, meant as days, would otherwise delete everything within a minute. */
    private static Duration retentionPeriod(String setting) {
        Matcher parts = Pattern.compile("([1-9]\\d{0,8})([dhms])").matcher(setting.strip());
        if (!parts.matches()) {
            throw new ConfigurationException(
                    "ROUTEBOOK_RETENTION must be a number with the unit d, h, m or s, such as 30d, but is \"" + setting
                            + "\".");
        }
        return DurationConverter.parseDuration(parts.group());
    }
}
