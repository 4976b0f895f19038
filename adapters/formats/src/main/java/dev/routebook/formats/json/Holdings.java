package dev.routebook.formats.json;

import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.convert.Conversion;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file holds, in its own solver's terms. VROOM's output and input may come apart, but are converted together. */
public record Holdings(
        Contents google,
        @Nullable VroomOutput output,
        @Nullable VroomInput input,
        List<SentDetails> details) {
    Holdings(Contents google, @Nullable VroomOutput output, @Nullable VroomInput input) {
        this(google, output, input, List.of());
    }

    static final Contents NOTHING = new Contents(null, null, null, null);

    static Holdings of(Contents google) {
        return new Holdings(google, null, null);
    }

    public boolean hasAnswer() {
        return google.hasAnswer() || output != null;
    }

    public boolean hasRequest() {
        return google.request() != null || input != null;
    }

    public boolean isEmpty() {
        return !hasAnswer() && !hasRequest();
    }

    public Holdings withRequestOf(Holdings other) {
        return new Holdings(
                        new Contents(google.plan(), google.route(), other.google.request(), null),
                        output,
                        other.input,
                        details)
                .withDetails(other.details);
    }

    public Holdings withDetails(List<SentDetails> more) {
        return more.isEmpty()
                ? this
                : new Holdings(
                        google,
                        output,
                        input,
                        Stream.concat(details.stream(), more.stream()).toList());
    }

    /** @throws Unreadable if VROOM's input has no output, or another's */
    public Contents converted(TimeOrigin origin, Limits limits, Memory memory, Notes notes) {
        if (output == null) {
            if (input == null) {
                Contents restored = ZipMark.restored(google, limits, memory, notes);
                VroomOriginal files = restored.vroom();
                return files == null
                        ? restored
                        : new Contents(
                                restored.plan(),
                                restored.route(),
                                restored.request(),
                                files,
                                Conversion.ofStored(files, memory).lineage().taskIds());
            }
            throw google.hasAnswer()
                    ? Conversion.mismatch("the response is Google's, and the input is VROOM's")
                    : new Unreadable(
                            "This is VROOM's input, without its output. Send both: as two files, or as {\"request\": …, \"response\": …}.");
        }
        if (google.request() != null) {
            throw Conversion.mismatch("the output is VROOM's, and the request is Google's");
        }
        Conversion converted = Conversion.of(output, input, origin, memory, notes);
        Request request = converted.request();
        return new Contents(
                converted.plan(),
                null,
                request == null ? null : new Contents.SentRequest(request, converted.requestJson()),
                converted.original(),
                converted.lineage().taskIds());
    }
}
