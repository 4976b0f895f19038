package dev.routebook.bootstrap;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Lets scheduled work finish before the database is closed under it, which Quarkus doesn't wait for. */
@Singleton
final class Chores {
    private static final int PATIENCE_SECONDS = 5;

    private final ReadWriteLock underWay = new ReentrantReadWriteLock();
    private volatile boolean isStopping;

    void run(Runnable chore) {
        if (underWay.readLock().tryLock()) {
            try {
                if (!isStopping) {
                    chore.run();
                }
            } finally {
                underWay.readLock().unlock();
            }
        }
    }

    boolean isStopping() {
        return isStopping;
    }

    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        isStopping = true;
        if (underWay.writeLock().tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            underWay.writeLock().unlock();
        }
    }
}
