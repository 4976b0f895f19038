package dev.routebook.embeddedpostgres;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Points a command at the embedded server: that of the service which holds the folder, or else one that runs until the
 * command exits. As with {@link DefaultDatasource}, nothing links to it.
 */
public final class CommandDatasource implements ConfigSourceFactory {
    /** Set by a command, to "existing" or "existing-or-new". */
    private static final String WANTED = "dev.routebook.embedded-for-command";

    private static final String FOLDER = "dev.routebook.embedded-folder";

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Optional<String> wanted = DefaultDatasource.setting(context, WANTED);
        if (wanted.isEmpty()) {
            return List.of();
        }
        Path folder = DefaultDatasource.folder(context);
        if (wanted.get().equals("existing") && DataDirectory.lacksDatabase(folder)) {
            throw new ConfigurationException("There is no database in " + folder
                    + ". Set ROUTEBOOK_DATA_DIR or QUARKUS_DATASOURCE_JDBC_URL as for the service.");
        }
        try {
            startUnlessInUse(folder);
            ConnectionFile server = ConnectionFile.readIn(folder);
            return List.of(new PropertiesConfigSource(
                    Map.of(
                            DefaultDatasource.URL,
                            server.jdbcUrl(),
                            DefaultDatasource.USERNAME,
                            server.user(),
                            DefaultDatasource.PASSWORD,
                            server.password(),
                            FOLDER,
                            // A dollar sign would begin an expression.
                            folder.toString().replace("$", "\\$")),
                    "embedded PostgreSQL",
                    DefaultDatasource.ORDINAL));
        } catch (IOException e) {
            throw DefaultDatasource.cannotStart(folder, e);
        }
    }

    private static void startUnlessInUse(Path folder) throws IOException {
        try {
            PostgresServer server = PostgresServer.startIn(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "embedded-postgres-shutdown"));
        } catch (DataDirectory.InUse served) {
            // Its holder has started the server.
        }
    }

    private static void stop(PostgresServer server) {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
