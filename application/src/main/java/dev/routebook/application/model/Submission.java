package dev.routebook.application.model;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it was sent.
 *
 * @param requestJson the whole request, of which {@code request} is the part that rules read
 * @param fromReading what reading it gave cause to warn of
 * @param vroom the files that it was converted from, if it came from VROOM
 * @param offset the one that its times use, unless they are all in UTC
 * @param taskIds VROOM's, by shipment index
 */
public record Submission(
        Plan plan,
        @Nullable Request request,
        @Nullable Opaque requestJson,
        Findings fromReading,
        @Nullable VroomOriginal vroom,
        @Nullable ZoneOffset offset,
        List<SentDetails> details,
        List<String> taskIds) {
    public Submission(
            Plan plan,
            @Nullable Request request,
            @Nullable Opaque requestJson,
            Findings fromReading,
            @Nullable VroomOriginal vroom,
            @Nullable ZoneOffset offset) {
        this(plan, request, requestJson, fromReading, vroom, offset, List.of(), List.of());
    }

    public Source source() {
        return vroom == null ? Source.GOOGLE : Source.VROOM;
    }

    public Submission with(Plan other) {
        return new Submission(other, request, requestJson, fromReading, vroom, offset, details, taskIds);
    }

    /** @throws Contradiction if the request seems to be another plan's, so that its prices would be wrong */
    public Submission fitToPrice() {
        if (request != null && Audit.isForeign(plan, request)) {
            throw new Contradiction(Audit.identity(plan, request));
        }
        return this;
    }

    /** @throws Contradiction unless it is {@link #fitToPrice} */
    public Submission recomputed() {
        return fitToPrice().with(new Recompute(request).plan(plan));
    }

    public Verdict<CheckedPlan> check() {
        return Checker.check(plan, request, fromReading);
    }
}
