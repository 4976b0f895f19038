package dev.routebook.bootstrap;

import dev.routebook.persistence.backup.StoreAddress;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.PropertiesConfigSourceLoader;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.NoSuchElementException;

/** Finds the store for a command, by the settings that the service would go by. */
final class StoreSettings {
    /** Asks the embedded database, if this build has it, for its address. The value says whether it may be created. */
    private static final String EMBEDDED_WANTED = "dev.routebook.embedded-for-command";

    private static final String EMBEDDED_FOLDER = "dev.routebook.embedded-folder";
    private static final String URL = "quarkus.datasource.jdbc.url";
    private static final int CONFIG_FOLDER_ORDINAL = 260;

    private StoreSettings() {}

    static StoreAddress existing() throws IOException {
        return find("existing");
    }

    static StoreAddress existingOrNew() throws IOException {
        return find("existing-or-new");
    }

    private static StoreAddress find(String wanted) throws IOException {
        try {
            SmallRyeConfig settings = sources().build();
            if (!value(settings, URL).isBlank()) {
                // Its parameters may hold a password.
                return address(value(settings, URL).replaceFirst("\\?.*", ""), settings);
            }
            SmallRyeConfig embedded = sources()
                    .withDefaultValue(EMBEDDED_WANTED, wanted)
                    .addDiscoveredSources()
                    .build();
            if (value(embedded, URL).isBlank()) {
                throw new IOException("This build of Routebook has no embedded database. Set"
                        + " QUARKUS_DATASOURCE_JDBC_URL, QUARKUS_DATASOURCE_USERNAME and QUARKUS_DATASOURCE_PASSWORD.");
            }
            return address(value(embedded, EMBEDDED_FOLDER), embedded);
        } catch (ConfigurationException | NoSuchElementException wrong) {
            throw new IOException(String.valueOf(wrong.getMessage()).replaceAll("\\s*\\R\\s*", " "), wrong);
        }
    }

    private static SmallRyeConfigBuilder sources() {
        ClassLoader loader = StoreSettings.class.getClassLoader();
        String configFolder =
                Path.of("config", "application.properties").toUri().toString();
        return new SmallRyeConfigBuilder()
                .forClassLoader(loader)
                .withProfile("prod")
                .addSystemSources()
                .withSources(DotEnvConfigSourceProvider.dotEnvSources(loader))
                .withSources(PropertiesConfigSourceLoader.inFileSystem(configFolder, CONFIG_FOLDER_ORDINAL, loader))
                .addDefaultInterceptors()
                .withInterceptors(new LiteralSecrets());
    }

    private static StoreAddress address(String name, SmallRyeConfig settings) {
        return new StoreAddress(
                name,
                value(settings, URL),
                value(settings, "quarkus.datasource.username"),
                value(settings, "quarkus.datasource.password"));
    }

    private static String value(SmallRyeConfig settings, String name) {
        return settings.getOptionalValue(name, String.class).orElse("");
    }
}
