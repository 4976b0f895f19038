package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.fixtures.Edit;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.domain.timeline.Reschedule;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.input.Memory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each derivation on a plan of the usual size, and on one whose routes are ten times as long. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class LinearBenchmark {
    private static final int ATTRIBUTES = 1_000;

    @Param({"1", "10"})
    public int times;

    private Plan plan;
    private Request request;
    private Request withAttributes;
    private Totals totals;
    private Plan delayed;
    private Exportable exportable;

    /** JMH runs what takes this state once for each format. */
    @State(Scope.Benchmark)
    public static class Export {
        @Param
        public ExportFormat format;
    }

    @Setup
    public void generate() {
        SolvedPlan solved = Inputs.usual(times);
        plan = solved.plan();
        request = solved.request();
        withAttributes = withAttributes(request, ATTRIBUTES * times);
        totals = Checker.check(plan, request, Findings.NONE).orRefuse().totals();
        delayed = plan.withRoutes(plan.routes().stream().map(this::delay).toList());
        exportable = new Exportable(
                "plan",
                plan,
                false,
                request,
                new Opaque(RequestJson.of(request).getBytes(UTF_8)),
                ZoneOffset.UTC,
                Set.of(),
                Standing.NONE,
                null);
    }

    @Benchmark
    public Findings auditAndPrice() {
        return Checker.check(plan, withAttributes, Findings.NONE).findings();
    }

    @Benchmark
    public Plan recompute() {
        return new Recompute(request).plan(plan);
    }

    @Benchmark
    public Route reschedule() {
        return delay(plan.routes().get(0));
    }

    @Benchmark
    public Diff diff() {
        return Diff.between(new Diff.Side(plan, null, totals), new Diff.Side(delayed, null, totals));
    }

    @Benchmark
    public void export(Export export) throws IOException {
        export.format.of(exportable, Memory.UNLIMITED).writeTo(new ByteArrayOutputStream());
    }

    /** So late that no wait absorbs it, and every later event moves. */
    private Route delay(Route route) {
        return Reschedule.of(route, Delay.reached(0, route.end()), request);
    }

    /** Attributes that exclude a tag which no place has, and so each apply to every transition. */
    private static Request withAttributes(Request request, int count) {
        List<TransitionAttributes> attributes = IntStream.range(0, count)
                .mapToObj(i -> new TransitionAttributes(
                        new TransitionAttributes.TagMatch("from " + i, true),
                        new TransitionAttributes.TagMatch("to " + i, true),
                        1,
                        0.1,
                        new DistanceLimit(null, (long) i, 0, 0.5),
                        Duration.ZERO))
                .toList();
        return Edit.with(request, "transitionAttributes", attributes);
    }
}
