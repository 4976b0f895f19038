package dev.routebook.rest.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.rest.problem.Problem;
import io.quarkus.security.AuthenticationRedirectException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;

/** Answers a denied call: a program gets a problem, and a person the sign-in page. */
@Singleton
final class Denials {
    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(Denials::answer);
    }

    private static void answer(RoutingContext call) {
        if (call.failure() instanceof AuthenticationRedirectException stepOfSignIn) {
            Sessions.redirect(call, stepOfSignIn.getRedirectUri());
        } else if (!(call.failure() instanceof Denied denied)) {
            call.next();
        } else if (denied.type().status() == 401 && opensPage(call)) {
            Sessions.redirect(call, signInPage(call));
        } else {
            sendProblem(call, denied);
        }
    }

    private static boolean opensPage(RoutingContext call) {
        String accepted = call.request().getHeader(HttpHeaders.ACCEPT);
        return call.request().method().equals(HttpMethod.GET)
                && accepted != null
                && accepted.startsWith("text/html")
                && !call.normalizedPath().startsWith("/v1/")
                && !call.normalizedPath().startsWith("/q/");
    }

    private static String signInPage(RoutingContext call) {
        return call.normalizedPath().equals(Sessions.OIDC_PATH)
                ? Sessions.SIGN_IN_PAGE + "?failed"
                : Sessions.SIGN_IN_PAGE + "?next="
                        + URLEncoder.encode(call.request().uri(), UTF_8);
    }

    private static void sendProblem(RoutingContext call, Denied denied) {
        if (!call.request().isEnded()) {
            // Discards the body, so that a client still sending it gets to read the answer.
            call.request().resume();
        }
        HttpServerResponse response = call.response();
        if (denied.type().status() == 401) {
            response.putHeader("WWW-Authenticate", "Bearer realm=\"Routebook\"");
        } else if (denied.type().status() == 503) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "5");
        }
        response.setStatusCode(denied.type().status()).putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE);
        call.json(Problem.of(denied.type(), denied.getMessage()));
    }
}
