package dev.routebook.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;

/** Makes calls that are safe to repeat, and repeats them while the service is busy or away. Threads may share it. */
public final class Client {
    private static final Duration CONNECT_TIME = Duration.ofSeconds(10);

    /** More than the service's default limits for an upload and its work together. */
    private static final Duration CALL_TIME = Duration.ofMinutes(10);

    private static final Duration USUAL_PAUSE = Duration.ofSeconds(1);
    private static final Duration LEAST_PAUSE = Duration.ofMillis(100);

    /** A proxy answers 502 or 504 where a direct connection would have dropped. */
    private static final Set<Integer> LOST = Set.of(Answer.NONE, 502, 504);

    private static final Set<Integer> BUSY = Set.of(429, 503);
    private static final Target PROBE = new Target("/v1/plans").with("pageSize", 1);

    private record Try(Answer answer, Duration pause) {}

    private final Address address;
    private final String key;
    private final Duration patience;
    private final Consumer<String> notices;
    private final HttpClient http;
    private final AtomicBoolean hasConnected = new AtomicBoolean();
    private final AtomicBoolean isWaiting = new AtomicBoolean();

    /**
     * @param key empty for a service without keys
     * @param patience how long one call is repeated
     * @param notices is told when a wait begins
     */
    public Client(String url, String key, Duration patience, Consumer<String> notices) {
        this.address = Address.of(url);
        this.key = key.strip();
        this.patience = patience;
        this.notices = notices;
        // Java's own refusal would quote it.
        if (!this.key.matches("[ -~]*")) {
            throw new Halt("ROUTEBOOK_KEY has a line break or a character outside ASCII. Set it to the key alone.");
        }
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(CONNECT_TIME)
                .build();
    }

    public Answer get(Target target) {
        return call(request(target).build());
    }

    public Answer post(Target target, Body body) {
        return call(request(target)
                .header("Content-Type", body.type())
                .POST(body.content())
                .build());
    }

    private HttpRequest.Builder request(Target target) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.of(target)).timeout(CALL_TIME);
        return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
    }

    private Answer call(HttpRequest request) {
        try {
            return repeat(request);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Halt("The run was stopped.");
        }
    }

    private Answer repeat(HttpRequest request) throws InterruptedException {
        Try last = send(request);
        Instant end = Instant.now().plus(patience);
        boolean hasWaited = false;
        while (mayPass(last.answer())) {
            if (Instant.now().plus(last.pause()).isAfter(end)) {
                return giveUp(last.answer());
            }
            if (!isWaiting.getAndSet(true)) {
                notices.accept(last.answer().reason() + " Trying again for up to " + patience.toSeconds() + " s.");
            }
            hasWaited = true;
            Thread.sleep(last.pause().toMillis());
            last = send(request);
        }
        if (hasWaited) {
            isWaiting.set(false);
        }
        return new Answer(last.answer().status(), last.answer().body(), hasWaited);
    }

    /** Work that ran out of time would only do so again. */
    private static boolean mayPass(Answer answer) {
        return LOST.contains(answer.status()) || (BUSY.contains(answer.status()) && !answer.isProblem("out-of-time"));
    }

    /** If the service answers another call, only this one has failed. */
    private Answer giveUp(Answer last) throws InterruptedException {
        if (send(request(PROBE).timeout(CONNECT_TIME).build()).answer().status() == 200) {
            return last;
        }
        throw new Halt(address.base() + " won't serve within " + patience.toSeconds() + " s: " + last.reason()
                + " Run the command again once it does.");
    }

    private Try send(HttpRequest request) throws InterruptedException {
        HttpResponse<String> response;
        try {
            response = http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
        } catch (IOException fault) {
            haltIfUnreachable(fault);
            hasConnected.set(true);
            return new Try(new Answer(Answer.NONE, "The connection to the service was lost.", false), USUAL_PAUSE);
        }
        hasConnected.set(true);
        int status = response.statusCode();
        Answer answer = new Answer(status, status < 300 ? response.body() : withoutKey(response.body()), false);
        haltIfTurnedAway(answer, response);
        return new Try(
                answer,
                response.headers().firstValue("Retry-After").map(Client::pause).orElse(USUAL_PAUSE));
    }

    /** A service that was there earlier may be restarting. */
    private void haltIfUnreachable(IOException fault) {
        if (hasConnected.get()) {
            return;
        }
        if (fault instanceof SSLException) {
            throw new Halt("TLS with " + address.base() + " failed: "
                    + requireNonNullElse(fault.getMessage(), "no cause is known")
                    + ". Check --to, and that Java trusts the service's certificate.");
        }
        if (fault instanceof ConnectException || fault instanceof HttpConnectTimeoutException) {
            throw new Halt(address.base() + " can't be reached. Check --to, and that the service is running.");
        }
    }

    private void haltIfTurnedAway(Answer answer, HttpResponse<String> response) {
        if (answer.status() == 401) {
            throw new Halt(address.base()
                    + (key.isEmpty() ? " needs a key." : " doesn't accept the key.")
                    + " Set ROUTEBOOK_KEY to one of its keys, or to a token.");
        }
        if (answer.status() == 403) {
            throw new Halt(address.base() + " forbids this: " + answer.reason() + " Check ROUTEBOOK_KEY and --fleet.");
        }
        if (answer.status() / 100 == 3) {
            String location = response.headers().firstValue("Location").orElse("another address");
            throw new Halt(
                    address.base() + " redirects to " + withoutKey(location).replaceFirst("\\?.*", "")
                            + ", and the key follows no redirect. Give --to the service's own URL.");
        }
    }

    /** A proxy's refusal may quote the call's headers. */
    private String withoutKey(String text) {
        return key.isEmpty() ? text : text.replace(key, "***");
    }

    private static Duration pause(String retryAfter) {
        try {
            Duration asked = retryAfter.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from));
            return asked.compareTo(LEAST_PAUSE) < 0 ? LEAST_PAUSE : asked;
        } catch (DateTimeParseException unknown) {
            return USUAL_PAUSE;
        }
    }
}
