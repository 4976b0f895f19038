package dev.routebook.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path with its query. */
public record Target(String text) {
    /** Adds nothing for {@code null}. */
    public Target with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Target(text + (text.contains("?") ? "&" : "?") + name + "="
                        + URLEncoder.encode(value.toString(), UTF_8));
    }

    public Target withEach(String name, List<?> values) {
        Target all = this;
        for (Object value : values) {
            all = all.with(name, value);
        }
        return all;
    }

    public Target withFlag(String name, boolean isSet) {
        return isSet ? with(name, true) : this;
    }
}
