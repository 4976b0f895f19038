package dev.routebook.cli;

import java.util.Collection;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Works on a few things at once. The first failure ends all the work. */
final class Workers implements AutoCloseable {
    /** Enough to hide the network's delay, and few enough to leave the service to its other callers. */
    private static final int AT_ONCE = 4;

    private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);

    <T> void forEach(Collection<T> things, Consumer<T> work) {
        CompletionService<T> ended = new ExecutorCompletionService<>(threads);
        for (T thing : things) {
            var unused = ended.submit(() -> work.accept(thing), thing);
        }
        try {
            for (int i = 0; i < things.size(); i++) {
                ended.take().get();
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Trouble("The run was stopped.");
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            // So that nothing is written after the summary.
            threads.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
