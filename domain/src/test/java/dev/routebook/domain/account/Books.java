package dev.routebook.domain.account;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Operation;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A plan with its edits and its reports, as the service would keep them. */
final class Books {
    final Map<Integer, List<DriverReport>> reports = new HashMap<>();

    private final SolvedPlan first;
    private final List<Revision> revisions = new ArrayList<>();
    private SolvedPlan newest;

    Books(SolvedPlan solved) {
        this.first = solved;
        this.newest = solved;
    }

    Books reporting(int vehicle, List<DriverReport> its) {
        reports.put(vehicle, its);
        return this;
    }

    SolvedPlan newest() {
        return newest;
    }

    Draft draft(Instant at) {
        return Driving.draft(newest, Drafts.estimator(first), reports, at);
    }

    // An edit leaves the other routes the very same.
    @SuppressWarnings("ReferenceEquality")
    Books edit(Operation operation, Instant at) {
        Draft before = draft(at);
        Draft after = operation.applyTo(before);
        Plan plan = new Recompute(after.request()).statedTotals(after.finished());
        SortedMap<Integer, Route> changed = new TreeMap<>();
        IntStream.range(0, plan.routes().size())
                .filter(i -> plan.routes().get(i) != newest.plan().routes().get(i))
                .forEach(i -> changed.put(i, plan.routes().get(i)));
        revisions.add(
                new Revision(revisions.size() + 2, at, before.day().isFollowed(), changed, any -> after.request()));
        newest = new SolvedPlan(plan, after.request());
        return this;
    }

    PlanAccount account(Instant at) {
        Estimator estimator = Drafts.estimator(first);
        PaperPlan paper =
                PaperPlan.of(first.plan(), first.request(), revisions, newest.plan(), estimator, Allowance.UNLIMITED);
        Accountant accountant = new Accountant(paper, newest.plan(), newest.request(), estimator);
        Day day = draft(at).day();
        List<Route> routes = newest.plan().routes();
        return accountant.total(IntStream.range(0, routes.size())
                .mapToObj(i -> accountant.of(i, day.forecastOf(routes.get(i)), true, Allowance.UNLIMITED))
                .toList());
    }

    /** Such as "VISITS 6.00 PT10M". */
    static List<String> linesOf(Balance balance) {
        return balance.lines().stream()
                .map(line -> String.format(
                        Locale.ROOT,
                        "%s%s %.2f %s",
                        line.effect().cause(),
                        line.effect().revision() == 0 ? "" : " " + line.effect().revision(),
                        line.cost(),
                        line.duration()))
                .toList();
    }
}
