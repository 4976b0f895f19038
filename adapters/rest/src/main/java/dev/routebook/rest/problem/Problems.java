package dev.routebook.rest.problem;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.refusal.StoreUnavailable;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.Refused;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.schedule.ImpossibleReport;
import dev.routebook.formats.input.Place;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.rest.admission.Overloaded;
import dev.routebook.rest.admission.SlowUpload;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** The status of each kind of failure. */
@Singleton
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final int RETRY_AFTER_SECONDS = 2;
    private static final Set<Code> DERIVED =
            EnumSet.of(Code.TRANSITION_TOTAL, Code.TRANSITION_SUM, Code.BREAK_DURATION, Code.LOAD_CONTINUITY);

    private final Telemetry telemetry;

    Problems(Telemetry telemetry) {
        this.telemetry = telemetry;
    }

    @ServerExceptionMapper
    public Response unreadable(Unreadable fault) {
        Place place = fault.place();
        return refuse(
                Refused.UNREADABLE, place == null ? problem(400, fault) : Problem.unreadable(detail(fault), place));
    }

    @ServerExceptionMapper
    public Response impossibleReport(ImpossibleReport fault) {
        return refuse(Refused.UNREADABLE, problem(400, fault));
    }

    @ServerExceptionMapper
    public Response contradiction(Contradiction fault) {
        Findings findings = fault.findings();
        telemetry.found(findings);
        boolean onlyDerived = findings.hasErrors()
                && findings.codes().stream()
                        .allMatch(code -> code.severity() != Severity.ERROR || DERIVED.contains(code));
        String detail = "%s (%s at \"%s\") Nothing was stored. %s"
                .formatted(
                        detail(fault),
                        findings.listed().get(0).code(),
                        findings.listed().get(0).path(),
                        onlyDerived
                                ? "Correct what findings lists, or let recompute=true derive those values."
                                : "Correct what findings lists.");
        return refuse(Refused.CONTRADICTORY, Problem.contradictory(detail, findings));
    }

    @ServerExceptionMapper
    public Response refusal(Refusal fault) {
        return switch (fault.reason()) {
            case INVALID -> refuse(Refused.UNREADABLE, problem(400, fault));
            case NOT_FOUND -> problem(404, fault).response().build();
            case CONFLICT -> refuse(Refused.CONFLICT, problem(409, fault));
            case STALE -> refuse(Refused.CONFLICT, problem(412, fault));
        };
    }

    @ServerExceptionMapper
    public Response slowUpload(SlowUpload fault) {
        return refuse(Refused.UNREADABLE, problem(408, fault));
    }

    @ServerExceptionMapper
    public Response tooLarge(TooLarge fault) {
        return refuse(Refused.TOO_LARGE, problem(413, fault));
    }

    @ServerExceptionMapper
    public Response overloaded(Overloaded fault) {
        return refuse(Refused.OVERLOADED, problem(503, fault));
    }

    @ServerExceptionMapper
    public Response unavailable(StoreUnavailable fault) {
        LOG.warnf("The database is unavailable: %s", fault.getCause());
        return refuse(Refused.UNAVAILABLE, problem(503, fault));
    }

    @ServerExceptionMapper
    public Response http(WebApplicationException fault) {
        int status = fault.getResponse().getStatus();
        String detail =
                switch (status) {
                    case 404 -> "There is no such path. /q/swagger-ui lists the calls.";
                    case 405 -> "This path doesn't take that method. /q/swagger-ui lists the calls.";
                    default -> detail(fault);
                };
        return Problem.of(status, detail).response().build();
    }

    @ServerExceptionMapper
    public Response unexpected(RuntimeException fault) {
        LOG.error("A call failed", fault);
        return Problem.of(500, "Routebook failed, through no fault of the call. Its log has the cause.")
                .response()
                .build();
    }

    private Response refuse(Refused reason, Problem problem) {
        telemetry.refused(reason);
        return problem.response()
                .header(HttpHeaders.RETRY_AFTER, problem.status() == 503 ? RETRY_AFTER_SECONDS : null)
                .build();
    }

    private static Problem problem(int status, RuntimeException fault) {
        return Problem.of(status, detail(fault));
    }

    private static String detail(RuntimeException fault) {
        return requireNonNullElse(fault.getMessage(), "");
    }
}
