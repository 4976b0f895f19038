package dev.routebook.persistence;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** No replica of the first release works on a schema that this one has created, so nothing need wait for them to go. */
@Singleton
final class NewSchema extends BaseCallback implements FlywayConfigurationCustomizer {
    private static final MigrationVersion FIRST = MigrationVersion.fromVersion("1");

    private boolean isOurs;

    @Override
    public void customize(FluentConfiguration flyway) {
        flyway.callbacks(this);
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE || (event == Event.AFTER_MIGRATE && isOurs);
    }

    @Override
    public void handle(Event event, Context context) {
        if (event == Event.AFTER_EACH_MIGRATE) {
            isOurs |= FIRST.equals(context.getMigrationInfo().getVersion());
            return;
        }
        try (Statement sql = context.getConnection().createStatement()) {
            sql.execute("delete from first_release");
        } catch (SQLException failure) {
            throw new FlywayException(failure);
        }
    }
}
