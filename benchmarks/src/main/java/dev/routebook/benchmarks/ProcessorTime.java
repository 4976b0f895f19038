package dev.routebook.benchmarks;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a service and its PostgreSQL have used of the cores since this was made. The clients' share is left out. */
final class ProcessorTime {
    private final ProcessHandle service;
    private final ProcessHandle postgres;
    private final Map<Long, Duration> before;

    ProcessorTime(Stack stack) throws SQLException {
        this.service = stack.service();
        this.postgres = ProcessHandle.of(
                        stack.sql("select pid from pg_stat_activity where backend_type = 'checkpointer'"))
                .flatMap(ProcessHandle::parent)
                .orElseThrow();
        this.before = Stream.concat(Stream.of(service), database())
                .collect(Collectors.toMap(ProcessHandle::pid, ProcessorTime::usedBy));
    }

    long serviceMillis() {
        return millisOf(service);
    }

    long databaseMillis() {
        return database().mapToLong(this::millisOf).sum();
    }

    private Stream<ProcessHandle> database() {
        return Stream.concat(Stream.of(postgres), postgres.descendants());
    }

    /** A process that has just ended says that it has used nothing. */
    private long millisOf(ProcessHandle process) {
        return Math.max(
                0,
                usedBy(process)
                        .minus(before.getOrDefault(process.pid(), Duration.ZERO))
                        .toMillis());
    }

    private static Duration usedBy(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
