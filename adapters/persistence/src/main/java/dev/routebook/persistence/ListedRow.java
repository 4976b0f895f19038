package dev.routebook.persistence;

import dev.routebook.application.store.FindingCounts;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import jakarta.persistence.Embedded;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The columns that plans and routes share, by which both are listed. */
@MappedSuperclass
// Hibernate fills the fields.
@SuppressWarnings("NullAway.Init")
public abstract class ListedRow {
    @Id
    UUID id;

    String @Nullable [] tags;

    @Embedded
    @Nullable
    SpanColumns span;

    @Embedded
    @Nullable
    MetricsColumns metrics;

    double totalCost;
    int violationCount;
    int warningCount;

    final void count(Findings findings) {
        violationCount = findings.count(Severity.VIOLATION);
        warningCount = findings.count(Severity.WARNING);
    }

    final void tag(List<String> values) {
        tags = StoredText.nullIfEmpty(StoredText.escapeAll(values));
    }

    final FindingCounts findingCounts() {
        return new FindingCounts(violationCount, warningCount);
    }

    final @Nullable Instant start() {
        return span == null ? null : span.start();
    }

    final @Nullable Instant end() {
        return span == null ? null : span.end();
    }
}
