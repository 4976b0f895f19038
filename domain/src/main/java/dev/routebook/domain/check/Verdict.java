package dev.routebook.domain.check;

import dev.routebook.domain.finding.Findings;
import org.jspecify.annotations.Nullable;

/** The outcome of a check: the findings, and the checked subject unless it brings an ERROR. */
public final class Verdict<T> {
    private final Findings findings;
    private final @Nullable T checked;

    Verdict(Findings findings, @Nullable T checked) {
        this.findings = findings;
        this.checked = checked;
    }

    public Findings findings() {
        return findings;
    }

    public boolean isValid() {
        return checked != null;
    }

    /** @throws Contradiction if there is an ERROR */
    public T orRefuse() {
        if (checked == null) {
            throw new Contradiction(findings);
        }
        return checked;
    }
}
