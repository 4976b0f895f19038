package dev.routebook.rest.problem;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.plan.WouldUndo;
import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.input.Place;
import dev.routebook.rest.answer.BlockedJson;
import dev.routebook.rest.answer.FindingJson;
import dev.routebook.rest.answer.OrderChangeJson;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** It never holds a stack trace or SQL. */
@RegisterForReflection(registerFullHierarchy = true)
@Schema(name = "Problem", description = "An error, as in RFC 9457.")
public record Problem(
        @Schema(
                description = "The kind of problem, as a URI that never changes.",
                examples = "urn:routebook:problem:unreadable-body")
        String type,

        String title,
        int status,
        @Schema(description = "The cause, and what to do.") String detail,
        @Nullable Integer line,
        @Nullable Integer column,

        @Schema(description = "A JSON Pointer into the body.") @Nullable
        String field,

        FindingJson.@Nullable Counts findingCounts,
        @Nullable List<FindingJson> findings,
        @Nullable List<BlockedJson> blocked,

        @Schema(description = "The cancels and adds that a plan would undo, 1,000 at most.") @Nullable
        List<OrderChangeJson> orders,

        @Schema(description = "With orders: the newest revision of the plan to supersede.") @Nullable
        Integer revision) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(ProblemType type, @Nullable String detail) {
        String title = HttpResponseStatus.valueOf(type.status()).reasonPhrase();
        return new Problem(
                type.uri(),
                title,
                type.status(),
                requireNonNullElse(detail, ""),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    Problem at(@Nullable Place place) {
        return place == null
                ? this
                : new Problem(
                        type,
                        title,
                        status,
                        detail,
                        place.line(),
                        place.column(),
                        place.field(),
                        null,
                        null,
                        null,
                        null,
                        null);
    }

    Problem inRow(int row, String pointer) {
        return new Problem(
                type,
                title,
                status,
                detail,
                row,
                null,
                pointer.isEmpty() ? null : pointer,
                null,
                null,
                null,
                null,
                null);
    }

    Problem with(Findings found) {
        return new Problem(
                type,
                title,
                status,
                detail,
                null,
                null,
                null,
                FindingJson.Counts.of(found),
                FindingJson.of(found),
                null,
                null,
                null);
    }

    Problem inOperation(@Nullable Integer position, @Nullable List<BlockedJson> vehicles) {
        return new Problem(
                type,
                title,
                status,
                detail,
                null,
                null,
                position == null ? null : "/operations/" + position,
                null,
                null,
                vehicles,
                null,
                null);
    }

    Problem with(WouldUndo undone) {
        return new Problem(
                type,
                title,
                status,
                detail,
                null,
                null,
                null,
                null,
                null,
                null,
                OrderChangeJson.of(undone.changes()),
                undone.revision());
    }
}
