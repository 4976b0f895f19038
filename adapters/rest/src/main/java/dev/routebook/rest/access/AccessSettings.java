package dev.routebook.rest.access;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.Expressions;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** Which kinds of credential are configured. Refuses to start a service that anyone on the network could use. */
@Singleton
final class AccessSettings {
    private static final Logger LOG = Logger.getLogger(AccessSettings.class);
    private static final int ADVISED_KEY_LENGTH = 20;

    private final Config config;
    private final Keyring keys;
    private final boolean oidc;
    private final List<String> bearerAudiences;

    AccessSettings(Config config) {
        this.config = config;
        this.keys = new Keyring(Stream.concat(keys(config, Role.WRITER), keys(config, Role.READER))
                .toList());
        this.oidc = isSet(config, OidcDefaults.ISSUER);
        this.bearerAudiences = config.getOptionalValues(OidcDefaults.BEARER_AUDIENCE, String.class)
                .orElse(List.of());
    }

    Keyring keys() {
        return keys;
    }

    /** Whether callers need credentials. */
    boolean isGuarded() {
        return oidc || !keys.isEmpty();
    }

    boolean hasOidcSignIn() {
        return oidc && isSet(config, OidcDefaults.CLIENT);
    }

    /** Quarkus also lets a token for the sign-in's client through, since an ID token is one. */
    boolean isMeantForTheApi(JsonWebToken bearer) {
        return bearerAudiences.isEmpty() || !Collections.disjoint(bearerAudiences, bearer.getAudience());
    }

    void refuseUnsafeStart(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start) {
        String host = config.getValue("quarkus.http.host", String.class);
        if (!isGuarded() && !isLoopback(host)) {
            throw new ConfigurationException("Routebook won't listen on " + host
                    + " without access control, as anyone who reached it could read and delete every plan."
                    + " Set ROUTEBOOK_AUTH_WRITER_KEYS or QUARKUS_OIDC_AUTH_SERVER_URL,"
                    + " or leave QUARKUS_HTTP_HOST at 127.0.0.1.");
        }
        if (oidc && !isSet(config, "quarkus.oidc.token.audience")) {
            LOG.warn(
                    "QUARKUS_OIDC_TOKEN_AUDIENCE isn't set, so tokens meant for the issuer's other services count too.");
        }
    }

    private static Stream<ApiKey> keys(Config config, Role role) {
        String setting = "routebook.auth." + role.claim() + "-keys";
        // Expansion would alter a key with a dollar sign, or quote part of it in an error.
        Optional<String> listed = Expressions.withoutExpansion(() -> config.getOptionalValue(setting, String.class));
        List<String> secrets = Arrays.stream(listed.orElse("").split(",", -1))
                .map(String::strip)
                .filter(secret -> !secret.isEmpty())
                .toList();
        if (secrets.stream().anyMatch(secret -> secret.length() < ADVISED_KEY_LENGTH)) {
            LOG.warnf(
                    "%s has a key of under %d characters, which may be guessed. Make one with: openssl rand -hex 24",
                    setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), ADVISED_KEY_LENGTH);
        }
        return secrets.stream().map(secret -> new ApiKey(secret, role));
    }

    private static boolean isSet(Config config, String setting) {
        return config.getOptionalValue(setting, String.class).isPresent();
    }

    private static boolean isLoopback(String host) {
        try {
            return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException unknown) {
            return false;
        }
    }
}
