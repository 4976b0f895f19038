package dev.routebook.rest.access;

import io.vertx.core.http.HttpMethod;
import java.util.regex.Pattern;

/** What a call asks of its caller. A path that isn't named here needs a reader to read and a writer for the rest. */
enum Need {
    /** It holds no data: probes, the API's description, the sign-in page and the pages' files. */
    NOTHING,
    /** It looks at the caller's credentials itself. */
    SESSION,
    /** It sends an unknown caller to the OIDC issuer. */
    OIDC_SIGN_IN,
    /** It takes the token of a driver's link, and looks that up itself. */
    LINK,
    READER,
    WRITER;

    private static final Pattern PUBLIC = Pattern.compile(
            "/sign-in|/q/openapi(?:\\.json|\\.yaml|\\.yml)?|/(?:assets|drive|webjars|q/health|q/swagger-ui)(?:/[\\w./-]*)?");
    private static final Pattern STORES_NOTHING =
            Pattern.compile("/v1/(?:validate|recompute|plans/[\\w-]+/suggestions)");

    private static final Pattern FOR_DRIVERS = Pattern.compile("/v1/driver/(?:route|reports(?:/[^/]+)?)");

    /** @param path normalized, as the router matches it */
    static Need of(HttpMethod method, String path) {
        if (path.equals(Sessions.PATH)) {
            return SESSION;
        }
        if (FOR_DRIVERS.matcher(path).matches()) {
            return LINK;
        }
        if (!onlyReads(method)) {
            return STORES_NOTHING.matcher(path).matches() ? READER : WRITER;
        }
        if (path.equals(Sessions.OIDC_PATH)) {
            return OIDC_SIGN_IN;
        }
        if (path.startsWith("/v1/webhooks")) {
            return WRITER;
        }
        return PUBLIC.matcher(path).matches() ? NOTHING : READER;
    }

    static boolean onlyReads(HttpMethod method) {
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD) || method.equals(HttpMethod.OPTIONS);
    }
}
