package dev.routebook.bootstrap;

import dev.routebook.application.call.WorkLimits;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.application.upkeep.RetentionPeriod;
import dev.routebook.rest.admission.LimitSettings;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.DurationConverter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives the use cases their clock and their settings. */
@Singleton
final class UseCaseSettings {
    @Produces
    @Singleton
    static Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    static RetentionPeriod retention(
            @ConfigProperty(name = "routebook.retention") Optional<String> plans,
            @ConfigProperty(name = "routebook.attachment-retention") Optional<String> attachments,
            @ConfigProperty(name = "routebook.geometry-retention") Optional<String> geometry) {
        return new RetentionPeriod(
                plans.map(it -> period("ROUTEBOOK_RETENTION", it)).orElse(null),
                attachments
                        .map(it -> period("ROUTEBOOK_ATTACHMENT_RETENTION", it))
                        .orElse(null),
                geometry.map(it -> period("ROUTEBOOK_GEOMETRY_RETENTION", it)).orElse(null));
    }

    @Produces
    @Singleton
    static TimeZoneRule zones(@ConfigProperty(name = "routebook.time-zone") Optional<String> setting) {
        try {
            return new TimeZoneRule(setting.map(String::strip).map(ZoneId::of).orElse(null));
        } catch (DateTimeException unknown) {
            throw new ConfigurationException(
                    "ROUTEBOOK_TIME_ZONE must be a zone such as Asia/Singapore or an offset such as +08:00, but is \""
                            + setting.orElseThrow() + "\".");
        }
    }

    /** One core is left for reports and probes, where there are several. */
    @Produces
    @Singleton
    static WorkLimits work(LimitSettings limits) {
        return new WorkLimits(
                limits.workTime(), Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    }

    /** The unit is required: a bare 30, meant as days, would otherwise delete everything within a minute. */
    private static Duration period(String name, String setting) {
        if (!setting.strip().matches("[1-9]\\d{0,8}[dhms]")) {
            throw new ConfigurationException(
                    name + " must be a number with the unit d, h, m or s, such as 30d, but is \"" + setting + "\".");
        }
        return DurationConverter.parseDuration(setting.strip());
    }
}
