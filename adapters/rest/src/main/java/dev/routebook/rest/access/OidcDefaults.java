package dev.routebook.rest.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns OIDC on when an issuer is named, and sign-in through it when a client is named too. */
public final class OidcDefaults implements ConfigSourceFactory {
    static final String ISSUER = "quarkus.oidc.auth-server-url";
    static final String CLIENT = "quarkus.oidc.client-id";

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        boolean signsIn = isSet(settings.getValue(CLIENT));
        Map<String, String> defaults = Map.of(
                "quarkus.oidc.tenant-enabled",
                Boolean.toString(isSet(settings.getValue(ISSUER))),
                "quarkus.oidc.application-type",
                signsIn ? "hybrid" : "service",
                "quarkus.oidc.token.refresh-expired",
                Boolean.toString(signsIn));
        return List.of(new PropertiesConfigSource(defaults, "OIDC defaults", ConfigSource.DEFAULT_ORDINAL));
    }

    private static boolean isSet(ConfigValue setting) {
        return setting != null && !setting.getValueOrDefault("").isEmpty();
    }
}
