package dev.routebook.rest.access;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;

/** A call that is stopped for who makes it, or from where. */
final class Denied extends Rejection {
    private Denied(ProblemType type, String message) {
        super(type, message);
    }

    static Denied noCredentials() {
        return new Denied(
                ProblemType.NO_CREDENTIALS,
                "Send an API key or an OIDC access token as \"Authorization: Bearer …\", or sign in.");
    }

    static Denied badCredentials() {
        return new Denied(
                ProblemType.BAD_CREDENTIALS,
                "The key or token isn't accepted. It may be mistyped, expired or meant for another service.");
    }

    static Denied badLink() {
        return new Denied(
                ProblemType.BAD_CREDENTIALS,
                "This takes the token of a driver's link that hasn't expired or been revoked. Ask the dispatcher for a new link.");
    }

    static Denied badTrackingLink() {
        return new Denied(
                ProblemType.BAD_CREDENTIALS,
                "This takes the token of a recipient's link that hasn't expired or been revoked. Ask the sender for a new link.");
    }

    static Denied lacks(String permission, Caller caller) {
        if (caller.isDriver()) {
            return new Denied(ProblemType.MISSING_ROLE, "A driver's link opens only the calls under /v1/driver.");
        }
        if (caller.isRecipient()) {
            return new Denied(ProblemType.MISSING_ROLE, "A recipient's link opens only the calls under /v1/tracking.");
        }
        return switch (permission) {
            case "track" -> badTrackingLink();
            case "drive" -> badLink();
            case "read" -> lacksRole("the role " + Roles.READER);
            case "write" -> lacksRole("the role " + Roles.WRITER);
            case "observe" -> lacksRole("the role " + Roles.READER + " of every fleet");
            case "operate" -> lacksRole("the role " + Roles.WRITER + " of every fleet");
            default -> new Denied(ProblemType.MISSING_ROLE, "No role may make this call.");
        };
    }

    private static Denied lacksRole(String role) {
        return new Denied(
                ProblemType.MISSING_ROLE, "This call needs " + role + ", which your key or token doesn't have.");
    }

    static Denied databaseAway(StoreUnavailable away) {
        return new Denied(ProblemType.DATABASE_UNAVAILABLE, String.valueOf(away.getMessage()));
    }

    static Denied foreignHost() {
        return new Denied(
                ProblemType.FOREIGN_HOST,
                "Without keys or OIDC, Routebook answers only as localhost or 127.0.0.1."
                        + " To serve another Host name, set ROUTEBOOK_AUTH_WRITER_KEYS or QUARKUS_OIDC_AUTH_SERVER_URL.");
    }

    static Denied forwarded() {
        return new Denied(
                ProblemType.FOREIGN_HOST,
                "Without keys or OIDC, Routebook serves only its own machine, and this call came through a proxy."
                        + " Set ROUTEBOOK_AUTH_WRITER_KEYS or QUARKUS_OIDC_AUTH_SERVER_URL.");
    }

    static Denied crossOrigin() {
        return new Denied(
                ProblemType.CROSS_ORIGIN,
                "A page of another origin may not write to Routebook. Use its own pages, or a key.");
    }

    static Denied issuerAway() {
        return new Denied(
                ProblemType.ISSUER_UNAVAILABLE,
                "The OIDC issuer can't be reached, so the token can't be checked. Try again shortly.");
    }
}
