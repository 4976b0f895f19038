package dev.routebook.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Client;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.WorkLimits;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.SendReports;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Submission;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteTarget;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.Router;
import dev.routebook.application.port.Verdicts;
import dev.routebook.application.route.StoreRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Visit;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Builds a use case on {@link Stores}, with a clock that stands where the test puts it. */
public abstract class UseCaseTest {
    protected static final Fleet NORTH = new Fleet("north");
    protected static final Fleet SOUTH = new Fleet("south");
    protected static final Caller ANA = writerOf("ana", NORTH);
    protected static final Caller OUTSIDER = writerOf("sam", SOUTH);
    protected static final Caller ONLOOKER =
            new Caller("olga", Fleets.of(Set.of(NORTH, SOUTH)), Fleets.of(Set.of(SOUTH)), null);
    protected static final Caller ADMIN = Caller.unlimited("admin");

    protected final Stores stores = new Stores();
    protected final Meters meters = new Meters();
    protected final SolvedPlan day =
            PlanGenerator.seeded(3).routes(3).visitsPerRoute(3).generate();
    protected Instant now = day.plan().routes().get(0).start().minus(Duration.ofHours(2));

    private final List<Object> parts = new ArrayList<>(List.of(
            stores,
            meters,
            MemoryBudget.UNLIMITED,
            Router.NONE,
            WorkLimits.NONE,
            Client.STAYS,
            new TimeZoneRule(null),
            new Clock() {
                @Override
                public Instant instant() {
                    return now;
                }

                @Override
                public ZoneId getZone() {
                    return ZoneOffset.UTC;
                }

                @Override
                public Clock withZone(ZoneId zone) {
                    return this;
                }
            },
            // Nothing that these tests store is behind the rules.
            stub(Verdicts.class, (call, arguments) -> Optional.empty()),
            // Nor has anything beside it, unless a test says so.
            stub(
                    DetailsStore.class,
                    (call, arguments) -> call.equals("anyIn") ? false : call.equals("erasedIn") ? Set.of() : Map.of()),
            stub(AttachmentStore.class, (call, arguments) -> List.of())));

    protected static Caller writerOf(String actor, Fleet... fleets) {
        return new Caller(actor, Fleets.of(Set.of(fleets)), Fleets.of(Set.of(fleets)), null);
    }

    /** A port of which a test needs little. */
    protected static <T> T stub(Class<T> port, BiFunction<String, Object[], Object> answer) {
        return port.cast(Proxy.newProxyInstance(
                port.getClassLoader(),
                new Class<?>[] {port},
                (self, call, arguments) -> answer.apply(call.getName(), arguments)));
    }

    protected static AbstractThrowableAssert<?, ?> refused(Refusal.Reason reason, ThrowingCallable call) {
        return assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        it -> assertThat(it.reason()).as(it.getMessage()).isEqualTo(reason));
    }

    protected static AbstractThrowableAssert<?, ?> refused(Refusal.Clash clash, ThrowingCallable call) {
        return assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        it -> assertThat(it.clash()).as(it.getMessage()).isEqualTo(clash));
    }

    protected static IdempotencyKey key(String value, String digest) {
        return new IdempotencyKey(value, digest, () -> "text of " + digest);
    }

    protected static PlanTarget any(StoredPlan plan) {
        return new PlanTarget(plan.summary().id(), found -> true);
    }

    protected static RouteTarget anyRoute(UUID id) {
        return new RouteTarget(id, revision -> true);
    }

    protected static UUID routeId(StoredPlan plan, int position) {
        return plan.routes().get(position).id();
    }

    protected static Submission sent(Plan plan, Request request) {
        return new Submission(
                plan, request, request == null ? null : new Opaque("first".getBytes(UTF_8)), Findings.NONE, null, null);
    }

    /** It takes the place of the usual one. */
    protected void given(Object part) {
        parts.add(0, part);
    }

    protected <T> T the(Class<T> type) {
        return type.cast(parts.stream().filter(type::isInstance).findFirst().orElseGet(() -> build(type)));
    }

    /** The day with its request, in {@link #NORTH}. */
    protected StoredPlan storedDay() {
        return the(StorePlan.class)
                .store(ANA, sent(day.plan(), day.request()), StorePlan.Options.of("Monday", List.of("early"), null))
                .stored();
    }

    protected StoredRoute storedLoneRoute() {
        return the(StoreRoute.class)
                .store(
                        ANA,
                        day.plan().routes().get(0),
                        Findings.NONE,
                        null,
                        new StoreRoute.Options(List.of(), null, null, false, null, null))
                .stored();
    }

    /** The route's driver arrives at its first stop, now. */
    protected SentReport arrival(String id, int position) {
        Visit first = day.plan().routes().get(position).visits().get(0);
        return new SentReport(
                id,
                DriverReport.Kind.ARRIVED,
                now,
                first.shipmentIndex(),
                null,
                first.isPickup(),
                null,
                null,
                "",
                SentReport.Sender.UNKNOWN);
    }

    protected void reportOn(UUID routeId) {
        now = day.plan().routes().get(0).visitStart(0);
        the(SendReports.class).send(ANA, LinkedRoutes.Leads.to(routeId), List.of(arrival("1", 0)));
    }

    /** Another fleet's writer finds nothing, and a reader of this one is told what they lack. Neither writes. */
    protected void assertOnlyItsWritersMay(Consumer<Caller> change) {
        int commits = stores.commits.size();

        refused(Refusal.Reason.NOT_FOUND, () -> change.accept(OUTSIDER));
        refused(Refusal.Reason.FORBIDDEN, () -> change.accept(ONLOOKER)).hasMessageContaining("north:writer");

        assertThat(stores.commits).hasSize(commits);
    }

    private Object build(Class<?> type) {
        Constructor<?> constructor = type.getConstructors()[0];
        try {
            Object built = constructor.newInstance(
                    Stream.of(constructor.getParameterTypes()).map(this::the).toArray());
            parts.add(built);
            return built;
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(type.getName(), failure);
        }
    }
}
