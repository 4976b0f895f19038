package dev.routebook.rest.access;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Caller;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;

/** Carries a {@link Caller} in Quarkus's identity, with the permissions that the operations name. */
@Singleton
final class Identities {
    private static final String CALLER = Caller.class.getName();

    static SecurityIdentity of(Caller caller) {
        return with(caller, QuarkusSecurityIdentity.builder().setPrincipal(new QuarkusPrincipal(caller.actor())));
    }

    static SecurityIdentity with(Caller caller, QuarkusSecurityIdentity.Builder identity) {
        Map.of(
                        "read",
                        caller.mayRead(),
                        "write",
                        caller.mayWrite(),
                        "drive",
                        caller.isDriver(),
                        "track",
                        caller.isRecipient(),
                        "operate",
                        caller.writable().isAll())
                .forEach((permission, isHeld) -> {
                    if (isHeld) {
                        identity.addPermissionAsString(permission);
                    }
                });
        return identity.addAttribute(CALLER, caller).build();
    }

    /** For a resource that lasts one call. The identity must not be anonymous. */
    @Produces
    static Caller callerOf(SecurityIdentity identity) {
        return requireNonNull(identity.getAttribute(CALLER));
    }
}
