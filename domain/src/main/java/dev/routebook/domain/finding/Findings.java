package dev.routebook.domain.finding;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a check found.
 *
 * @param listed the gravest first; a sample where there are too many to keep
 * @param counts how often each code was found, listed or not
 */
public record Findings(List<Finding> listed, Map<Code, Integer> counts) {
    public static final int MAX_LISTED = 1_000;
    public static final Findings NONE = new Findings(List.of(), Map.of());

    public Findings {
        listed = List.copyOf(listed);
        counts = Map.copyOf(counts);
    }

    public boolean isEmpty() {
        return counts.isEmpty();
    }

    public Set<Code> codes() {
        return counts.keySet();
    }

    public int count(Severity severity) {
        int count = 0;
        for (Map.Entry<Code, Integer> entry : counts.entrySet()) {
            count += entry.getKey().severity() == severity ? entry.getValue() : 0;
        }
        return count;
    }

    public boolean hasErrors() {
        return count(Severity.ERROR) > 0;
    }

    /** Whether some kind of ERROR is found here more often than there. */
    public boolean hasErrorsBeyond(Findings inherited) {
        return counts.entrySet().stream()
                .anyMatch(found -> found.getKey().severity() == Severity.ERROR
                        && found.getValue() > inherited.counts.getOrDefault(found.getKey(), 0));
    }

    /** All that reading a document gave and no check can find again, for as long as it doesn't change. */
    public Findings allFromReading() {
        Set<Code> codes = Set.of(
                Code.TEXT_ENCODING,
                Code.NOT_CONVERTED,
                Code.TIME_ORIGIN,
                Code.VISIT_TYPE_MISMATCH,
                Code.SOLVER_VIOLATION);
        return new Findings(
                listed.stream()
                        .filter(finding -> codes.contains(finding.code()))
                        .toList(),
                codes.stream().filter(counts::containsKey).collect(Collectors.toMap(code -> code, counts::get)));
    }

    /** Those that reading a document gave and no check can find again, so that they outlive a change. */
    public Findings fromReading() {
        return lasting(Set.of());
    }

    /** The same without what reading said of a request, or for lack of one. */
    public Findings outlivingRequest() {
        return lasting(Set.of(Code.NOT_CONVERTED, Code.SOLVER_VIOLATION));
    }

    /** These findings of reading a change, with those of the earlier ones that outlive it. */
    public Findings withLasting(Findings earlier) {
        Notes both = new Notes(MAX_LISTED);
        both.addAll(this);
        both.addAll(earlier.lasting(codes()));
        return both.toFindings();
    }

    /** A plan's findings: its own, and those of its routes in their order, with paths into the plan. */
    public static Findings ofPlan(Findings own, List<Findings> routes) {
        Notes all = new Notes(MAX_LISTED);
        all.addAll(own);
        for (int i = 0; i < routes.size(); i++) {
            if (!routes.get(i).isEmpty()) {
                all.addAll(routes.get(i).inRoute(i));
            }
        }
        return all.toFindings();
    }

    private Findings inRoute(int position) {
        return new Findings(
                listed.stream().map(finding -> finding.inRoute(position)).toList(), counts);
    }

    private Findings lasting(Set<Code> except) {
        List<Finding> firsts = Stream.of(
                        Code.TEXT_ENCODING, Code.NOT_CONVERTED, Code.TIME_ORIGIN, Code.SOLVER_VIOLATION)
                .filter(code -> !except.contains(code))
                .flatMap(code -> listed.stream()
                        .filter(finding -> finding.code() == code)
                        .limit(1))
                .toList();
        return new Findings(firsts, firsts.stream().collect(Collectors.toMap(Finding::code, first -> 1)));
    }
}
