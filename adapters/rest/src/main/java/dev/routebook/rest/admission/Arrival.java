package dev.routebook.rest.admission;

import dev.routebook.formats.input.TooLarge;
import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** A body on its way in. It is taken on the event loop, so a slow sender holds no thread, and only what it has sent. */
final class Arrival {
    /** Where its pieces go. */
    interface Sink {
        /**
         * The next piece waits until this is done.
         *
         * @param length of the body so far
         * @throws TooLarge or a {@link Rejection}, to refuse the body
         */
        Future<?> add(Buffer piece, long length);

        default void discard() {}
    }

    private final HttpServerRequest request;
    private final Vertx vertx;
    private final Sink sink;
    private final CompletableFuture<Long> whole = new CompletableFuture<>();
    private final long began = System.nanoTime();
    private Future<?> taken = Future.succeededFuture();
    private long lastHeard = began;
    private long length;
    private long timer;

    Arrival(HttpServerRequest request, Vertx vertx, Sink sink) {
        this.request = request;
        this.vertx = vertx;
        this.sink = sink;
    }

    /**
     * Gives the body's length once the sink has it all.
     *
     * @param silence how long the sender may pause
     */
    CompletionStage<Long> within(Duration time, Duration silence) {
        watch(time.toNanos(), silence.toNanos());
        request.handler(this::add).exceptionHandler(lost -> fail(tooSlow())).endHandler(ended -> {
            vertx.cancelTimer(timer);
            taken.onSuccess(done -> whole.complete(length));
        });
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            request.response().writeContinue();
        }
        request.resume();
        return whole;
    }

    private void add(Buffer piece) {
        if (whole.isDone()) {
            return;
        }
        lastHeard = System.nanoTime();
        length += piece.length();
        try {
            taken = sink.add(piece, length);
        } catch (TooLarge | Rejection refused) {
            fail(refused);
            return;
        }
        if (!taken.succeeded()) {
            request.pause();
            taken.onFailure(cause -> fail(new IllegalStateException("A body couldn't be kept.", cause)))
                    .onComplete(any -> {
                        lastHeard = System.nanoTime();
                        request.resume();
                    });
        }
    }

    private void watch(long time, long silence) {
        long left = Math.min(began + time, lastHeard + silence) - System.nanoTime();
        if (left <= 0) {
            fail(tooSlow());
        } else {
            timer = vertx.setTimer(TimeUnit.NANOSECONDS.toMillis(left) + 1, id -> watch(time, silence));
        }
    }

    private void fail(RuntimeException cause) {
        vertx.cancelTimer(timer);
        if (whole.completeExceptionally(cause)) {
            sink.discard();
        }
    }

    private static Rejection tooSlow() {
        return new Rejection(
                ProblemType.SLOW_UPLOAD,
                "The body didn't arrive whole in time. Send it again; gzip makes it about ten times smaller.");
    }
}
