package dev.routebook.acceptance.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Folders, ports and processes that last no longer than the test run. */
public final class Scratch {
    private static final Deque<AutoCloseable> LEFTOVERS = new ConcurrentLinkedDeque<>();

    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 50) * 200);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::clear));
    }

    private Scratch() {}

    public static Path folder() {
        Path folder = unchecked(() -> Files.createTempDirectory("routebook-test-"));
        closeAtExit(() -> delete(folder));
        return folder;
    }

    /** From below the range that the system hands out, so that nothing else takes it before its service has started. */
    public static int freePort() {
        for (int port = NEXT_PORT.incrementAndGet(); port < 32_768; port = NEXT_PORT.incrementAndGet()) {
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // The next may be free.
            }
        }
        throw new IllegalStateException("No port is free.");
    }

    /** The newest is closed first: a service before its database, and both before their folders. */
    static <T extends AutoCloseable> T closeAtExit(T resource) {
        LEFTOVERS.push(resource);
        return resource;
    }

    public static <T> T unchecked(Callable<T> action) {
        try {
            return action.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static void clear() {
        for (AutoCloseable leftover : LEFTOVERS) {
            try {
                leftover.close();
            } catch (Exception e) {
                System.err.println("Could not clean up after the tests: " + e);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }
}
