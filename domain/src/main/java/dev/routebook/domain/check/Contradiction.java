package dev.routebook.domain.check;

import dev.routebook.domain.finding.Findings;

/** A route or plan contradicts itself or its request. */
public final class Contradiction extends RuntimeException {
    private final transient Findings findings;

    public Contradiction(Findings findings) {
        super(findings.listed().get(0).message(), null, false, false);
        this.findings = findings;
    }

    public Findings findings() {
        return findings;
    }
}
