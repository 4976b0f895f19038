package dev.routebook.rest.access;

/** A call that goes no further. The message never quotes a credential. */
final class Denied extends RuntimeException {
    private final int status;

    private Denied(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static Denied noCredentials() {
        return new Denied(401, "Send an API key or an OIDC access token as \"Authorization: Bearer …\", or sign in.");
    }

    static Denied badCredentials() {
        return new Denied(
                401, "The key or token isn't accepted. It may be mistyped, expired or meant for another service.");
    }

    static Denied lacks(Role role) {
        return new Denied(403, "This call needs the role " + role.claim() + ", which your key or token doesn't have.");
    }

    static Denied foreignHost() {
        return new Denied(
                403,
                "Without keys or OIDC, Routebook answers only as localhost or 127.0.0.1."
                        + " To serve another Host name, set ROUTEBOOK_AUTH_WRITER_KEYS or QUARKUS_OIDC_AUTH_SERVER_URL.");
    }

    static Denied crossOrigin() {
        return new Denied(403, "A page of another origin may not write to Routebook. Use its own pages, or a key.");
    }

    static Denied issuerAway() {
        return new Denied(503, "The OIDC issuer can't be reached, so the token can't be checked. Try again shortly.");
    }

    int status() {
        return status;
    }
}
