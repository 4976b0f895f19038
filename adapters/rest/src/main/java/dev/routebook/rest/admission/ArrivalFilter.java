package dev.routebook.rest.admission;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.details.Attachment;
import dev.routebook.formats.input.Bytes;
import io.quarkus.arc.ClientProxy;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.time.Duration;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets a call have a worker only once its body is whole. It comes after the caller's permission has been checked. */
final class ArrivalFilter {
    private static final Set<HttpMethod> WITH_BODY = Set.of(HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH);

    private final LimitSettings settings;
    private final Duration silence;
    private final MemoryLease memory;
    private final SentPicture picture;

    ArrivalFilter(
            LimitSettings settings,
            @ConfigProperty(name = "quarkus.http.read-timeout") Duration silence,
            MemoryLease memory,
            SentPicture picture) {
        this.picture = picture;
        this.settings = settings;
        this.silence = silence;
        this.memory = memory;
    }

    @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHORIZATION + 1)
    Uni<Void> awaitBody(ContainerRequestContext call, RoutingContext context, ResourceInfo operation) {
        HttpServerRequest request = context.request();
        if (!WITH_BODY.contains(request.method()) || request.isEnded()) {
            return Uni.createFrom().voidItem();
        }
        long declared = Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0"));
        // The pieces come outside the call's scope.
        if (operation.getResourceMethod().isAnnotationPresent(TakesPicture.class)) {
            SentPicture sent = ClientProxy.unwrap(picture);
            Context loop = context.vertx().getOrCreateContext();
            return declared > Attachment.MOST_BYTES
                    ? Uni.createFrom().failure(SentPicture.overLimit())
                    : Uni.createFrom()
                            .completionStage(new Arrival(request, context.vertx(), sent)
                                    .within(settings.uploadTime(), silence)
                                    .thenCompose(length -> sent.turn(loop)))
                            .replaceWithVoid();
        }
        if (declared > settings.bodyBytes()) {
            return Uni.createFrom().failure(Bytes.overLimit(settings.bodyBytes()));
        }
        GatheredBody body = new GatheredBody(ClientProxy.unwrap(memory), settings.bodyBytes());
        return Uni.createFrom()
                .completionStage(new Arrival(request, context.vertx(), body).within(settings.uploadTime(), silence))
                .invoke(() -> call.setEntityStream(body.stream()))
                .replaceWithVoid();
    }
}
