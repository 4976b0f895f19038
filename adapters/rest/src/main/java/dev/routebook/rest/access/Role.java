package dev.routebook.rest.access;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.Locale;
import java.util.stream.Stream;

enum Role {
    READER,
    WRITER;

    /** As tokens spell it. */
    String claim() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A writer may read. */
    boolean isHeldBy(SecurityIdentity caller) {
        // Keycloak names a group by its path.
        return Stream.of(this, WRITER)
                .anyMatch(role -> caller.hasRole(role.claim()) || caller.hasRole("/" + role.claim()));
    }
}
