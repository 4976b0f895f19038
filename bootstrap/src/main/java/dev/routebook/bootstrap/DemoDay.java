package dev.routebook.bootstrap;

import dev.routebook.application.call.PageRequest;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.ReadProgress;
import dev.routebook.application.day.SendReports;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.plan.ReadPlan;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.application.search.FindPlans;
import dev.routebook.bootstrap.simulation.Phone;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.report.SentReport;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * With ROUTEBOOK_DEMO, keeps a day under way: the example, moved to today, whose drivers go on reporting. When it is
 * over, the next begins.
 */
@ApplicationScoped
class DemoDay {

    private static final String NAME = "A day under way";
    private static final List<String> TAGS = List.of("demo-live");
    static final Duration HEAD_START = Duration.ofMinutes(70);
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

    private final Chores chores;
    private final StorePlan storePlan;
    private final FindPlans findPlans;
    private final ReadPlan readPlan;
    private final ReadProgress readProgress;
    private final SendReports sendReports;
    private final Clock clock;
    private volatile String example = "";
    private volatile @Nullable UUID planId;

    DemoDay(
            Chores chores,
            StorePlan storePlan,
            FindPlans findPlans,
            ReadPlan readPlan,
            ReadProgress readProgress,
            SendReports sendReports,
            Clock clock) {
        this.chores = chores;
        this.storePlan = storePlan;
        this.findPlans = findPlans;
        this.readPlan = readPlan;
        this.readProgress = readProgress;
        this.sendReports = sendReports;
        this.clock = clock;
    }

    /** Goes on with the day that is under way, or else begins one. */
    void begin(String file) {
        example = file;
        findOrStore();
        drive();
    }

    private void findOrStore() {
        Instant now = clock.instant();
        planId = findPlans
                .find(
                        Demo.CALLER,
                        new PlanFilter(TAGS, NAME, Period.between(now, now), Set.of(), Set.of(), Set.of(), null),
                        Sort.NEWEST_FIRST,
                        new PageRequest(1, ""))
                .items()
                .stream()
                .findFirst()
                .orElseGet(() -> storePlan
                        .store(
                                Demo.CALLER,
                                Demo.read(movedTo(now, example)),
                                StorePlan.Options.of(NAME, TAGS, Demo.ZONE))
                        .stored()
                        .summary())
                .id();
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
            PlanContents contents = readPlan.contents(Demo.CALLER, id, 1, false);
            Plan first = Plan.of(contents.routes().stream().map(Document::read).toList());
            if (first.routes().stream()
                    .noneMatch(route -> route.isUsed() && route.end().isAfter(clock.instant()))) {
                findOrStore();
                return;
            }
            for (RouteSummary route : readPlan.listing(Demo.CALLER, id, null).routes()) {
                List<StoredReport> stored = readProgress.reports(Demo.CALLER, route.id());
                if (route.isUsed()
                        && route.revision() == 1
                        && stored.stream().allMatch(it -> it.stands() && it.id().startsWith(Phone.ID_PREFIX))) {
                    Set<String> known = stored.stream().map(StoredReport::id).collect(Collectors.toSet());
                    List<SentReport> due = DemoDrivers.reportsOf(
                                    first,
                                    first.routes().get(contents.routeIds().indexOf(route.id())),
                                    clock.instant())
                            .stream()
                            .filter(it -> !known.contains(it.id()))
                            .toList();
                    sendReports.send(Demo.CALLER, LinkedRoutes.Leads.to(route.id()), due);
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
