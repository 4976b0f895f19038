package dev.routebook.rest.check;

import dev.routebook.domain.finding.Findings;
import dev.routebook.rest.answer.FindingJson;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Validation", description = "The outcome of a check. Valid means no ERROR.")
public record ValidationJson(
        boolean valid,
        FindingJson.Counts findingCounts,
        List<FindingJson> findings,

        @Schema(
                description =
                        "True for a plan from VROOM whose times aren't dates, and which so lies in 1970 without a timeOrigin. Otherwise absent.")
        @Nullable
        Boolean needsTimeOrigin) {
    public static ValidationJson of(Findings findings, boolean needsTimeOrigin) {
        return new ValidationJson(
                !findings.hasErrors(),
                FindingJson.Counts.of(findings),
                FindingJson.of(findings),
                needsTimeOrigin ? true : null);
    }
}
