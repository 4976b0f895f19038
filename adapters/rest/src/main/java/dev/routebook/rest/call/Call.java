package dev.routebook.rest.call;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Edit;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.IdempotencyKey;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.formats.input.Unreadable;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The current call: who makes it, and what it says in its URL and headers. */
@Singleton
public final class Call {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final HttpServerRequest request;
    private final SecurityIdentity identity;

    Call(HttpServerRequest request, SecurityIdentity identity) {
        this.request = request;
        this.identity = identity;
    }

    /** An id from the path. What isn't a UUID names nothing. */
    public static UUID id(String thing, String text) {
        return parseId(text).orElseThrow(() -> Refusal.noSuch(thing, Unreadable.quote(text)));
    }

    static Optional<UUID> parseId(String text) {
        return ID.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }

    /** The query, which may have only these parameters. */
    public Query taking(String... names) {
        return taking(List.of(), List.of(), names);
    }

    public Query taking(List<String> filters, List<String> paging, String... others) {
        return new Query(
                QueryString.parse(request.query()),
                Stream.of(filters, List.of(others), paging)
                        .flatMap(List::stream)
                        .toList());
    }

    public void takingNoParameters() {
        taking();
    }

    /** @param fingerprint is asked only if the call has an Idempotency-Key */
    public Filing filing(Labels labels, Supplier<String> fingerprint) {
        String key = request.getHeader("Idempotency-Key");
        return new Filing(labels, actor(), key == null ? null : new IdempotencyKey(key, fingerprint.get()));
    }

    public boolean isConditional() {
        return header(HttpHeaders.IF_MATCH) != null;
    }

    /** An edit of the route, on the condition of {@code If-Match} if there is one. */
    public Edit edit(String routeId) {
        String tags = header(HttpHeaders.IF_MATCH);
        return new Edit(id("route", routeId), revision -> tags == null || EntityTags.anyNames(tags, revision), actor());
    }

    public boolean alreadyHas(StoredRoute route) {
        String tags = header(HttpHeaders.IF_NONE_MATCH);
        return tags != null && EntityTags.anyIs(tags, route);
    }

    private String actor() {
        return identity.isAnonymous()
                ? "anonymous"
                : requireNonNullElse(identity.getPrincipal().getName(), "unnamed");
    }

    private @Nullable String header(String name) {
        List<String> values = request.headers().getAll(name);
        return values.isEmpty() ? null : String.join(",", values);
    }
}
