package dev.routebook.domain.suggest;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Violations by what they are about, so that they can be compared after visits have moved. */
public final class Violations {
    private static final Pattern VISIT = Pattern.compile("/visits/(\\d+)");

    private record Subject(int vehicleIndex, Code code, String what) {}

    private final Map<Subject, Finding> worst = new LinkedHashMap<>();

    /** With paths into the plan. */
    public static Violations of(Plan plan, Findings own, List<Findings> routes) {
        Violations all = new Violations().add(null, own, "");
        IntStream.range(0, routes.size())
                .filter(i -> !routes.get(i).isEmpty())
                .forEach(i -> all.add(plan.routes().get(i), routes.get(i), Pointer.route(i)));
        return all;
    }

    /** Those that are new, or worse than they were. */
    public List<Finding> beyond(Violations before) {
        return worst.entrySet().stream()
                .filter(now -> !before.worst.containsKey(now.getKey())
                        || amountOf(now.getValue()) > amountOf(requireNonNull(before.worst.get(now.getKey()))))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** @param route {@code null} for findings of the plan's own */
    Violations add(@Nullable Route route, Findings findings, String pathPrefix) {
        for (Finding finding : findings.listed()) {
            if (finding.severity() == Severity.VIOLATION) {
                worst.merge(
                        new Subject(
                                route == null ? -1 : route.vehicleIndex(), finding.code(), subjectOf(finding, route)),
                        finding.under(pathPrefix),
                        (one, other) -> amountOf(other) > amountOf(one) ? other : one);
            }
        }
        return this;
    }

    /** By how much these limits are missed, added up. */
    double total(Code... codes) {
        return worst.values().stream()
                .filter(finding -> Arrays.asList(codes).contains(finding.code()))
                .mapToDouble(Violations::amountOf)
                .sum();
    }

    private static String subjectOf(Finding finding, @Nullable Route route) {
        Matcher named = VISIT.matcher(finding.path());
        if (route != null && named.matches()) {
            Visit visit = route.visits().get(Integer.parseInt(named.group(1)));
            return visit.shipmentIndex() + (visit.isPickup() ? " pickup" : " delivery");
        }
        // A peak load moves from leg to leg, and only its limit tells one of a route's limits from another.
        return finding.path().replaceFirst("^/transitions/\\d+", "")
                + (finding.code() == Code.TIME_WINDOW ? "" : " " + finding.expected());
    }

    private static double amountOf(Finding finding) {
        return finding.missedBy() == null
                ? 0
                : Double.parseDouble(finding.missedBy().replace("s", ""));
    }
}
