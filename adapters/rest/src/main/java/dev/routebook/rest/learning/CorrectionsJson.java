package dev.routebook.rest.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.learning.CorrectRequest;
import dev.routebook.domain.learning.Correction;
import dev.routebook.domain.learning.Corrections;
import dev.routebook.domain.learning.Evidence;
import dev.routebook.domain.learning.Lessons;
import dev.routebook.formats.json.correction.CorrectedRequest;
import dev.routebook.rest.answer.RawJson;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Corrections", description = "A request with the durations that its fleet's days have shown.")
public record CorrectionsJson(
        @Schema(ref = "SolversRequest") RawJson request,

        @Schema(description = "All that differs, in the order of the request.")
        List<ChangeJson> changes,

        EvidenceJson evidence) {

    @Schema(name = "Correction", description = "One field that has another value.")
    public record ChangeJson(
            @Schema(description = "A JSON Pointer into the request.")
            String path,

            @Schema(description = "As the request had it. Absent if it had none.", implementation = Object.class)
            @Nullable
            RawJson oldValue,

            @Schema(description = "As the request has it now.", implementation = Object.class)
            RawJson newValue,

            @Schema(description = "Whose measurements decided it.")
            Correction.Basis basis,

            @Schema(description = "The measured visits of that basis, or for a vehicle the legs.")
            int visitCount) {

        static ChangeJson of(CorrectedRequest.Change change) {
            String old = change.oldJson();
            return new ChangeJson(
                    change.path(),
                    old == null ? null : new RawJson(old.getBytes(UTF_8)),
                    new RawJson(change.newJson().getBytes(UTF_8)),
                    change.reason().basis(),
                    change.reason().count());
        }
    }

    @Schema(name = "Evidence", description = "How corrections that were learned from earlier days did on the latest.")
    public record EvidenceJson(
            @Schema(description = "Whose days these are.") String fleet,

            @Schema(description = "The first of the latest days. Absent if there are too few days.") @Nullable
            LocalDate heldOutFrom,

            TrialJson visits,
            TrialJson legs,

            @Schema(description = "The fleet's closed routes that have yet to be measured, as just after an import.")
            long pendingRouteCount) {}

    @Schema(name = "Trial", description = "The mean error of the visits, or the legs, of the latest days.")
    public record TrialJson(
            @Schema(description = "Only CORRECTED changes anything.")
            Evidence.Verdict verdict,

            @Schema(description = "The verdict, for a person.")
            String message,

            @Schema(description = "How many were tried.") int count,

            @Schema(
                    description =
                            "With the durations that this request has. Absent with too few reports, like the next.")
            @Nullable
            Duration meanErrorAsPlanned,

            @Nullable Duration meanErrorAsCorrected) {

        static TrialJson of(Evidence evidence, String things, CorrectRequest.Corrected found) {
            if (evidence.verdict() == Evidence.Verdict.TOO_FEW_REPORTS) {
                return new TrialJson(
                        evidence.verdict(),
                        "The fleet " + found.fleet() + " has too few reports, so no " + things + " were changed. "
                                + whatIsLacking(found.corrections().dayCount(), things),
                        0,
                        null,
                        null);
            }
            Duration planned = Duration.ofSeconds(Math.round(evidence.plannedError()));
            Duration corrected = Duration.ofSeconds(Math.round(evidence.correctedError()));
            String message =
                    "On the latest days, " + evidence.count() + " " + things + " were off by " + planned.toSeconds()
                            + " s on average as planned, and by " + corrected.toSeconds() + " s as corrected."
                            + (evidence.verdict() == Evidence.Verdict.NO_GAIN
                                    ? " That is no clear gain, so no " + things + " were changed."
                                    : "");
            return new TrialJson(evidence.verdict(), message, evidence.count(), planned, corrected);
        }

        private static String whatIsLacking(int dayCount, String things) {
            if (dayCount == 0) {
                return "It has no measured day at all: check the fleet's name and the period.";
            }
            return dayCount < Lessons.FEWEST_DAYS
                    ? "It takes closed routes of " + Lessons.FEWEST_DAYS + " days, and there are only those of "
                            + dayCount + "."
                    : "Its latest days have too few " + things + " like this request's with both ends reported.";
        }
    }

    static CorrectionsJson of(CorrectedRequest request, CorrectRequest.Corrected found) {
        Corrections corrections = found.corrections();
        return new CorrectionsJson(
                new RawJson(request.json()),
                request.changes().stream().map(ChangeJson::of).toList(),
                new EvidenceJson(
                        found.fleet().name(),
                        corrections.heldOutFrom(),
                        TrialJson.of(corrections.ofVisits(), "visits", found),
                        TrialJson.of(corrections.ofLegs(), "legs", found),
                        found.pendingRouteCount()));
    }
}
