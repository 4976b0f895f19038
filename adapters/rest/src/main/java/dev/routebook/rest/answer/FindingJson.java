package dev.routebook.rest.answer;

import dev.routebook.application.store.FindingCounts;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Finding", description = "One problem, at one place.")
public record FindingJson(
        @Schema(ref = "FindingCode") Code code,
        Severity severity,

        @Schema(description = "A JSON Pointer into the plan or route.")
        String path,

        String message,

        @Schema(description = "The right value, or the limit.") @Nullable
        String expected,

        @Nullable String actual,

        @Schema(description = "How far a limit is missed.") @Nullable
        String missedBy) {
    @Schema(
            name = "FindingCounts",
            description = "Complete, although at most 1,000 are listed. What is stored has no errors.")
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
        return findings.listed().stream().map(FindingJson::of).toList();
    }

    static FindingJson of(Finding it) {
        return new FindingJson(
                it.code(), it.severity(), it.path(), it.message(), it.expected(), it.actual(), it.missedBy());
    }
}
