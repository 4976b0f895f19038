package dev.routebook.rest.admission;

import dev.routebook.rest.problem.ProblemType;
import dev.routebook.rest.problem.Rejection;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Queue;

/** Bounds the disk that arriving pictures take, and lets them into the database one at a time. One that waits holds no thread. */
@Singleton
final class PictureQueue {
    private static final long MOST_BYTES = 1L << 30;

    /** Each has a file open. */
    private static final int MOST_PICTURES = 1_000;

    /** One thread writes them all, so a crowd is slowed to its pace, and takes no worker from a report. */
    final WorkerExecutor disk;

    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean isTaken;
    private long bytes;
    private int pictures;

    PictureQueue(Vertx vertx) {
        this.disk = vertx.createSharedWorkerExecutor("pictures", 1);
    }

    /** @throws Rejection if there is no room for so many more */
    synchronized void take(int morePictures, long moreBytes) {
        if (pictures + morePictures > MOST_PICTURES || bytes + moreBytes > MOST_BYTES) {
            throw new Rejection(ProblemType.OVERLOADED, "The service is busy with other pictures. Try again shortly.");
        }
        pictures += morePictures;
        bytes += moreBytes;
    }

    synchronized void giveBack(long itsBytes) {
        pictures--;
        bytes -= itsBytes;
    }

    /** @param onTurn must not block, and must lead to {@link #endTurn} */
    synchronized void awaitTurn(Runnable onTurn) {
        if (isTaken) {
            waiting.add(onTurn);
        } else {
            isTaken = true;
            onTurn.run();
        }
    }

    synchronized void endTurn() {
        Runnable next = waiting.poll();
        isTaken = next != null;
        if (next != null) {
            next.run();
        }
    }
}
