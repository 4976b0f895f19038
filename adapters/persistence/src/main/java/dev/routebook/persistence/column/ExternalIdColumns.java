package dev.routebook.persistence.column;

import dev.routebook.application.model.ExternalId;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

@Embeddable
@RegisterForReflection
public record ExternalIdColumns(String externalId, String contentDigest) {
    public static @Nullable ExternalIdColumns of(@Nullable ExternalId id) {
        return id == null ? null : new ExternalIdColumns(StoredText.escape(id.name()), id.digest());
    }

    public static @Nullable ExternalId toId(@Nullable ExternalIdColumns columns) {
        return columns == null ? null : new ExternalId(StoredText.unescape(columns.externalId), columns.contentDigest);
    }

    /** SQL that takes the index, which has hashes since a long name wouldn't fit it. */
    public static String isNamed(String parameter) {
        return "hashtext(external_id) = hashtext(%1$s) and external_id = %1$s".formatted(parameter);
    }
}
