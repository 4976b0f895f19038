package dev.routebook.application.event;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Where one webhook's events go. */
public interface Receiver {

    /**
     * @param status 0 if there was no answer
     * @param trouble what went wrong, for an operator. It holds no address and no secret
     * @param retryAfter zero unless the receiver asked for a pause
     */
    record Reply(int status, String trouble, Duration retryAfter) {

        boolean isSuccess() {
            return status / 100 == 2;
        }
    }

    /** It never fails, and is done within a time of its own. Cancelling it gives up the call. */
    CompletableFuture<Reply> send(Published event);
}
