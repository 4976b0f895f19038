package dev.routebook.rest.answer;

import dev.routebook.application.store.FindingCounts;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record FindingJson(
        Code code,
        Severity severity,
        String path,
        String message,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable String missedBy) {
    /** Complete, even where the list of findings isn't. What is stored has no errors to count. */
    public record Counts(@Nullable Integer errors, int violations, int warnings) {
        public static Counts of(Findings findings) {
            return new Counts(
                    findings.count(Severity.ERROR),
                    findings.count(Severity.VIOLATION),
                    findings.count(Severity.WARNING));
        }

        static Counts of(FindingCounts counts) {
            return new Counts(null, counts.violations(), counts.warnings());
        }
    }

    public static List<FindingJson> of(Findings findings) {
        return findings.listed().stream()
                .map(finding -> new FindingJson(
                        finding.code(),
                        finding.severity(),
                        finding.path(),
                        finding.message(),
                        finding.expected(),
                        finding.actual(),
                        finding.missedBy()))
                .toList();
    }
}
