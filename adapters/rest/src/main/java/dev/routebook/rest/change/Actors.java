package dev.routebook.rest.change;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;

final class Actors {
    private Actors() {}

    /** The caller, as a history names them. */
    static String nameOf(SecurityIdentity caller) {
        return caller.isAnonymous()
                ? "anonymous"
                : requireNonNullElse(caller.getPrincipal().getName(), "unnamed");
    }
}
