package dev.routebook.rest.access;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.Locale;

enum Role {
    READER,
    WRITER;

    /** As tokens spell it. */
    String claim() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A writer may read. */
    boolean isHeldBy(SecurityIdentity caller) {
        return caller.hasRole(claim()) || caller.hasRole(WRITER.claim());
    }
}
