package dev.routebook.rest.problem;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Contended;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Stopped;
import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.call.Telemetry.Refused;
import dev.routebook.application.feed.TooManyWaiting;
import dev.routebook.application.model.event.CursorExpired;
import dev.routebook.application.plan.WouldUndo;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.details.UnknownOrder;
import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.edit.EditConflict;
import dev.routebook.domain.edit.NoPlace;
import dev.routebook.domain.edit.WrongOperation;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.scheduler.Unschedulable;
import dev.routebook.domain.timeline.ImpossibleDelay;
import dev.routebook.domain.travel.UnknownPosition;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.rest.answer.BlockedJson;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** The problem for each kind of failure. */
@Singleton
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final int RETRY_AFTER_SECONDS = 2;
    private static final Set<Code> DERIVED =
            EnumSet.of(Code.TRANSITION_TOTAL, Code.TRANSITION_SUM, Code.BREAK_DURATION, Code.LOAD_CONTINUITY);

    private final Telemetry telemetry;
    private final AllowedMethods methods;

    Problems(Telemetry telemetry, AllowedMethods methods) {
        this.methods = methods;
        this.telemetry = telemetry;
    }

    @ServerExceptionMapper
    public Response unreadable(Unreadable fault) {
        Problem problem = Problem.of(ProblemType.UNREADABLE_BODY, fault.getMessage());
        return refuse(Refused.UNREADABLE, problem.at(fault.place()));
    }

    @ServerExceptionMapper
    public Response invalid(ConstraintViolationException fault) {
        return refusal(Refusal.invalid(fault.getConstraintViolations().stream()
                .map(wrong -> wrong.getPropertyPath().toString().replaceFirst(".*\\.", "") + " " + wrong.getMessage())
                .sorted()
                .collect(Collectors.joining(" "))));
    }

    @ServerExceptionMapper
    public Response impossibleReport(ImpossibleDelay fault) {
        return refuse(Refused.UNREADABLE, ProblemType.IMPOSSIBLE_REPORT, fault);
    }

    @ServerExceptionMapper
    public Response wrongOperation(WrongOperation fault) {
        return refuse(
                Refused.UNREADABLE,
                Problem.of(ProblemType.WRONG_OPERATION, fault.getMessage()).inOperation(fault.position(), null));
    }

    @ServerExceptionMapper
    public Response alreadyHappened(AlreadyHappened fault) {
        return refuse(
                Refused.CONFLICT,
                Problem.of(ProblemType.ALREADY_HAPPENED, fault.getMessage()).inOperation(fault.position(), null));
    }

    @ServerExceptionMapper
    public Response editConflict(EditConflict fault) {
        return refuse(
                Refused.CONFLICT,
                Problem.of(ProblemType.EDIT_CONFLICT, fault.getMessage()).inOperation(fault.position(), null));
    }

    @ServerExceptionMapper
    public Response wouldUndo(WouldUndo fault) {
        return refuse(
                Refused.CONFLICT,
                Problem.of(ProblemType.WOULD_UNDO, fault.getMessage()).with(fault));
    }

    @ServerExceptionMapper
    public Response unknownOrder(UnknownOrder fault) {
        return refuse(
                Refused.CONTRADICTORY,
                Problem.of(ProblemType.UNKNOWN_ORDER, fault.getMessage()).inRow(fault.line(), fault.field()));
    }

    @ServerExceptionMapper
    public Response noPlace(NoPlace fault) {
        return refuse(
                Refused.CONTRADICTORY,
                Problem.of(ProblemType.NO_PLACE, fault.getMessage())
                        .inOperation(
                                fault.position(),
                                fault.blocked().stream().map(BlockedJson::of).toList()));
    }

    @ServerExceptionMapper
    public Response unknownPosition(UnknownPosition fault) {
        return refuse(Refused.CONTRADICTORY, ProblemType.UNKNOWN_POSITION, fault);
    }

    @ServerExceptionMapper
    public Response unschedulable(Unschedulable fault) {
        return refuse(Refused.CONTRADICTORY, ProblemType.UNSCHEDULABLE, fault);
    }

    @ServerExceptionMapper
    public Response contradiction(Contradiction fault) {
        Findings findings = fault.findings();
        telemetry.found(findings);
        boolean onlyDerived = findings.hasErrors()
                && findings.codes().stream()
                        .allMatch(code -> code.severity() != Severity.ERROR || DERIVED.contains(code));
        Finding first = findings.listed().get(0);
        String remedy = onlyDerived ? ", or let recompute=true derive those values" : "";
        String detail = "%s (%s at \"%s\") Nothing was stored. Correct what findings lists%s."
                .formatted(first.message(), first.code(), first.path(), remedy);
        Problem problem = Problem.of(ProblemType.CONTRADICTION, detail);
        return refuse(Refused.CONTRADICTORY, problem.with(findings));
    }

    @ServerExceptionMapper
    public Response refusal(Refusal fault) {
        return switch (fault.reason()) {
            case INVALID -> refuse(Refused.UNREADABLE, ProblemType.INVALID_PARAMETER, fault);
            case NOT_FOUND -> answer(Problem.of(ProblemType.NOT_FOUND, fault.getMessage()));
            case FORBIDDEN -> answer(Problem.of(ProblemType.MISSING_ROLE, fault.getMessage()));
            case STALE -> refuse(Refused.CONFLICT, ProblemType.STALE_REVISION, fault);
            case CONFLICT ->
                refuse(
                        Refused.CONFLICT,
                        ProblemType.valueOf(requireNonNull(fault.clash()).name()),
                        fault);
        };
    }

    @ServerExceptionMapper
    public Response rejection(Rejection fault) {
        return switch (fault.type()) {
            case SLOW_UPLOAD -> refuse(Refused.UNREADABLE, fault.type(), fault);
            case OVERLOADED -> refuse(Refused.OVERLOADED, fault.type(), fault);
            default -> answer(Problem.of(fault.type(), fault.getMessage()));
        };
    }

    @ServerExceptionMapper
    public Response contended(Contended fault) {
        return refuse(Refused.OVERLOADED, ProblemType.CONTENDED, fault);
    }

    @ServerExceptionMapper
    public Response stopped(Stopped fault) {
        return switch (fault.reason()) {
            case CROWDED -> refuse(Refused.OVERLOADED, ProblemType.OVERLOADED, fault);
            case OUT_OF_TIME -> refuse(Refused.OUT_OF_TIME, ProblemType.OUT_OF_TIME, fault);
            case CLIENT_LEFT -> refuse(Refused.CLIENT_LEFT, ProblemType.OUT_OF_TIME, fault);
        };
    }

    @ServerExceptionMapper
    public Response tooManyWaiting(TooManyWaiting fault) {
        return refuse(Refused.OVERLOADED, ProblemType.OVERLOADED, fault);
    }

    @ServerExceptionMapper
    public Response cursorExpired(CursorExpired fault) {
        return answer(Problem.of(ProblemType.CURSOR_EXPIRED, fault.getMessage()));
    }

    @ServerExceptionMapper
    public Response tooLarge(TooLarge fault) {
        return refuse(Refused.TOO_LARGE, ProblemType.TOO_LARGE, fault);
    }

    @ServerExceptionMapper
    public Response unavailable(StoreUnavailable fault) {
        LOG.warnf("The database is unavailable: %s", fault.getCause());
        return refuse(Refused.UNAVAILABLE, ProblemType.DATABASE_UNAVAILABLE, fault);
    }

    @ServerExceptionMapper
    public Response http(WebApplicationException fault, UriInfo called) {
        // The framework wraps what a parameter's converter throws.
        if (fault.getCause() instanceof Refusal refusal) {
            return refusal(refusal);
        }
        return switch (fault.getResponse().getStatus()) {
            case 404 ->
                answer(Problem.of(ProblemType.UNKNOWN_PATH, "There is no such path. /q/swagger-ui lists the calls."));
            case 405 ->
                Response.fromResponse(answer(Problem.of(
                                ProblemType.METHOD_NOT_ALLOWED,
                                "This path doesn't take that method. /q/swagger-ui lists the calls.")))
                        .header(
                                HttpHeaders.ALLOW,
                                methods.of(called.getAbsolutePath().getRawPath()))
                        .build();
            case 406 -> answer(Problem.of(ProblemType.NOT_ACCEPTABLE, fault.getMessage()));
            case 400 -> answer(Problem.of(ProblemType.INVALID_PARAMETER, fault.getMessage()));
            default -> unexpected(fault);
        };
    }

    @ServerExceptionMapper
    public Response unexpected(RuntimeException fault) {
        LOG.error("A call failed", fault);
        return answer(Problem.of(
                ProblemType.INTERNAL, "Routebook failed, through no fault of the call. Its log has the cause."));
    }

    private Response refuse(Refused reason, ProblemType type, RuntimeException fault) {
        return refuse(reason, Problem.of(type, fault.getMessage()));
    }

    private Response refuse(Refused reason, Problem problem) {
        telemetry.refused(reason);
        return answer(problem);
    }

    private static Response answer(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .header(HttpHeaders.RETRY_AFTER, problem.status() == 503 ? RETRY_AFTER_SECONDS : null)
                .header(HttpHeaders.WWW_AUTHENTICATE, problem.status() == 401 ? "Bearer realm=\"Routebook\"" : null)
                .entity(problem)
                .build();
    }
}
