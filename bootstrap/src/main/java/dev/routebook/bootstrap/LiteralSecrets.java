package dev.routebook.bootstrap;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes secrets as they are written. Quarkus would expand a dollar sign in one, and a secret that comes from a file
 * usually ends in a line break that isn't part of it.
 */
@Priority(Priorities.LIBRARY + 400)
public final class LiteralSecrets implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1;
    private static final Set<String> SECRETS = Set.of(
            "quarkus.datasource.password",
            "quarkus.oidc.credentials.secret",
            "quarkus.oidc.credentials.client-secret.value");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{[\\w.-]+(:.*)?}");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext settings, String name) {
        if (!SECRETS.contains(name)) {
            return settings.proceed(name);
        }
        ConfigValue written = Expressions.withoutExpansion(() -> settings.proceed(name));
        if (written == null || written.getValue() == null) {
            return written;
        }
        String secret = REFERENCE.matcher(written.getValue()).matches()
                ? referred(settings, name).orElse(written.getValue())
                : written.getValue();
        return written.withValue(secret.replaceFirst("[\r\n]+$", ""));
    }

    /** A value that is nothing but the name of another setting still stands for that setting. */
    private static Optional<String> referred(ConfigSourceInterceptorContext settings, String name) {
        try {
            return Optional.ofNullable(settings.proceed(name)).map(ConfigValue::getValue);
        } catch (NoSuchElementException noSuchSetting) {
            return Optional.empty();
        }
    }
}
