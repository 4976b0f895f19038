package dev.routebook.rest.answer;

import dev.routebook.domain.finding.Findings;
import java.util.List;

public record ValidationJson(boolean valid, FindingJson.Counts findingCounts, List<FindingJson> findings) {
    public static ValidationJson of(Findings findings) {
        return new ValidationJson(!findings.hasErrors(), FindingJson.Counts.of(findings), FindingJson.of(findings));
    }
}
