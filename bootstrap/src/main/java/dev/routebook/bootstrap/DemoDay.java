package dev.routebook.bootstrap;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.Plans;
import dev.routebook.application.Search;
import dev.routebook.application.progress.Reporter;
import dev.routebook.application.progress.Reporting;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.search.Order;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.search.Period;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.progress.SentReport;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * With ROUTEBOOK_DEMO, keeps a day under way: the example, moved to today, whose drivers go on reporting. Each report
 * has an id, so that sending the day so far again stores only what is new.
 */
@ApplicationScoped
class DemoDay {

    private static final Labels LABELS = new Labels("A day under way", List.of("demo-live"));
    private static final Duration HEAD_START = Duration.ofMinutes(70);
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

    private final Chores chores;
    private final Plans plans;
    private final Search search;
    private final Reporting reporting;
    private final Clock clock;
    private volatile @Nullable UUID planId;

    DemoDay(Plans plans, Search search, Reporting reporting, Clock clock, Chores chores) {
        this.chores = chores;
        this.plans = plans;
        this.search = search;
        this.reporting = reporting;
        this.clock = clock;
    }

    /** Goes on with the day that is under way, or else begins one. */
    void begin(String example) {
        Instant now = clock.instant();
        planId = search
                .plans(
                        new PlanFilter(LABELS.tags(), LABELS.name(), new Period(now, now)),
                        Order.NEWEST_FIRST,
                        new PageRequest(1, ""))
                .items()
                .stream()
                .findFirst()
                .orElseGet(() -> plans.store(Demo.read(movedTo(now, example)), new Filing(LABELS, "demo", null))
                        .summary())
                .id();
        drive();
    }

    @Scheduled(every = "20s", delayed = "20s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void onSchedule() {
        chores.run(this::drive);
    }

    /** A route that a user has edited, or reported on, is theirs from then on. */
    private void drive() {
        UUID id = planId;
        if (id == null) {
            return;
        }
        try {
            PlanContents first = plans.response(id, 1);
            for (RouteSummary route : plans.get(id).routes()) {
                if (route.isUsed()
                        && route.revision() == 1
                        && reporting.list(route.id()).stream()
                                .allMatch(it -> it.stands() && it.actor().equals("demo"))) {
                    List<SentReport> due =
                            DemoDriver.reportsOf(first.routes()
                                            .get(first.routeIds().indexOf(route.id()))
                                            .read())
                                    .stream()
                                    .filter(report ->
                                            requireNonNull(report.time()).isBefore(clock.instant()))
                                    .toList();
                    reporting.report(new Reporter(route.id(), "demo", true), due);
                }
            }
        } catch (Refusal deletedOrReplaced) {
            planId = null;
        }
    }

    private static String movedTo(Instant now, String example) {
        Instant start = Demo.read(example).plan().routes().get(0).start();
        Duration shift = Duration.ofMinutes(
                Duration.between(start, now.minus(HEAD_START)).toMinutes());
        return TIME.matcher(example)
                .replaceAll(time -> Instant.parse(time.group()).plus(shift).toString());
    }
}
