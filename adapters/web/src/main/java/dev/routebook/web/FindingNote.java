package dev.routebook.web;

import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.finding.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding, with the fields that the API gives it. */
record FindingNote(
        String code,
        String severity,
        String path,
        String message,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable Subject subject,
        @Nullable Amount amount) {
    static FindingNote of(Finding it) {
        return new FindingNote(
                it.code().name(),
                it.severity().name(),
                it.path(),
                it.message(),
                it.expected(),
                it.actual(),
                it.subject(),
                it.amount());
    }

    static List<FindingNote> violationsAmong(List<Finding> findings) {
        return findings.stream()
                .filter(it -> it.severity() == Severity.VIOLATION)
                .map(FindingNote::of)
                .toList();
    }
}
