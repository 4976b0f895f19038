package dev.routebook.embeddedpostgres;

import static java.lang.System.Logger.Level.INFO;

import io.quarkus.runtime.Application;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Starts the embedded server and points the datasource at it, unless a JDBC URL is configured. As a configuration
 * source it sees every other source, and nothing links to it, so a build may leave this module out.
 */
public final class DefaultDatasource implements ConfigSourceFactory {
    /** Set by the service's main method: Quarkus also builds its configuration during the build and in tests. */
    private static final String LAUNCHED = "dev.routebook.launched";

    static final String URL = "quarkus.datasource.jdbc.url";
    static final String USERNAME = "quarkus.datasource.username";
    static final String PASSWORD = "quarkus.datasource.password";
    /** Above system properties, so that credentials left over from an external database do no harm. */
    static final int ORDINAL = 500;

    /** Where the running server's settings are kept: live reload forgets static fields, but not system properties. */
    private static final String STARTED = "dev.routebook.embedded.";

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        if (!Boolean.getBoolean(LAUNCHED) || setting(context, URL).isPresent()) {
            return List.of();
        }
        return List.of(startOnce(folder(context)));
    }

    static Path folder(ConfigSourceContext context) {
        Path home = Path.of(System.getProperty("user.home"));
        return setting(context, "routebook.data-dir")
                // Shells expand a leading tilde, but .env files and service managers don't.
                .map(folder -> folder.startsWith("~/") ? home.resolve(folder.substring(2)) : Path.of(folder))
                .orElseGet(() -> Platform.current().defaultDataDirectory(home, System.getenv()))
                .toAbsolutePath();
    }

    private static synchronized ConfigSource startOnce(Path folder) {
        if (System.getProperty(STARTED + URL) == null) {
            PostgresServer server = start(folder);
            stopAfterTheService(Watchdog.over(server));
            System.getLogger(DefaultDatasource.class.getName()).log(INFO, "Keeping data in " + folder);
            Map.of(URL, server.jdbcUrl(), USERNAME, server.username(), PASSWORD, server.password())
                    .forEach((name, value) -> System.setProperty(STARTED + name, value));
        }
        return new PropertiesConfigSource(
                Stream.of(URL, USERNAME, PASSWORD)
                        .collect(Collectors.toMap(name -> name, name -> System.getProperty(STARTED + name))),
                "embedded PostgreSQL",
                ORDINAL);
    }

    private static PostgresServer start(Path folder) {
        try {
            return PostgresServer.startIn(folder);
        } catch (IOException e) {
            throw cannotStart(folder, e);
        }
    }

    /** The service prints this kind of exception as a message, without a trace. */
    static ConfigurationException cannotStart(Path folder, IOException failure) {
        return new ConfigurationException("Can't start the embedded PostgreSQL in " + folder + "\n" + describe(failure)
                + "\nROUTEBOOK_DATA_DIR sets the folder, and QUARKUS_DATASOURCE_JDBC_URL an external database.");
    }

    private static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "This user may not write to " + failure.getMessage();
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + " is not a folder.";
        }
        return String.valueOf(failure.getMessage());
    }

    /** Shutdown hooks run side by side, so this one waits until requests have drained or the start has failed. */
    private static void stopAfterTheService(Watchdog database) {
        Application service = Application.currentApplication();
        Runnable stop = () -> {
            try (database) {
                if (service != null) {
                    service.stop();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        Runtime.getRuntime().addShutdownHook(new Thread(stop, "embedded-postgres-shutdown"));
    }

    static Optional<String> setting(ConfigSourceContext context, String name) {
        return Optional.ofNullable(context.getValue(name))
                .map(ConfigValue::getValue)
                .filter(value -> !value.isBlank());
    }
}
