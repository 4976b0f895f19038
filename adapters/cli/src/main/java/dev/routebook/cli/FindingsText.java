package dev.routebook.cli;

import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Findings for a person: two lines each, and a summary. */
record FindingsText(PlanFile file, Ink ink) {
    private static final Pattern PLACE = Pattern.compile("(?:/routes/(\\d+))?(?:/visits/(\\d+))?");

    String of(Findings findings) {
        StringBuilder text = new StringBuilder();
        for (Finding finding : findings.listed()) {
            text.append(Harmless.line(file.name()))
                    .append(": ")
                    .append(ink.of(finding.severity(), finding.severity() + " " + finding.code()))
                    .append(Harmless.line(place(finding.path())))
                    .append("\n  ")
                    .append(Harmless.line(finding.message()))
                    .append('\n');
        }
        return text.append(summary(findings)).toString();
    }

    private String summary(Findings findings) {
        List<String> counts = new ArrayList<>();
        int all = 0;
        for (Severity severity : Severity.values()) {
            int count = findings.count(severity);
            all += count;
            if (count > 0) {
                counts.add(ink.of(severity, Words.count(count, severity.name().toLowerCase(Locale.ROOT))));
            }
        }
        List<Route> routes = file.submission().plan().routes();
        return ink.bold(Harmless.line(file.name())) + ": "
                + (counts.isEmpty() ? ink.good("no findings") : String.join(", ", counts))
                + " in " + Words.count(routes.size(), "route")
                + " with "
                + Words.count(
                        routes.stream()
                                .mapToLong(route -> route.visits().size())
                                .sum(),
                        "visit") + "."
                + (all > findings.listed().size()
                        ? " Only " + Words.count(findings.listed().size(), "finding") + " are listed."
                        : "")
                + (file.submission().request() == null ? " Windows, limits and costs need --request." : "")
                + "\n";
    }

    /** The path, and the labels by which a person knows that place. */
    private String place(String path) {
        Matcher named = PLACE.matcher(path);
        if (path.isEmpty() || !named.lookingAt()) {
            return "";
        }
        List<String> labels = new ArrayList<>();
        Route route =
                file.isRoute() ? file.route() : at(file.submission().plan().routes(), named.group(1));
        if (route != null) {
            labels.add(route.vehicleLabel());
            Visit visit = at(route.visits(), named.group(2));
            labels.add(visit == null ? "" : visit.shipmentLabel());
        }
        labels.removeIf(String::isEmpty);
        return " at " + path + (labels.isEmpty() ? "" : " (" + String.join(", ", labels) + ")");
    }

    private static <T> @Nullable T at(List<T> items, @Nullable String index) {
        return index == null || Integer.parseInt(index) >= items.size() ? null : items.get(Integer.parseInt(index));
    }
}
