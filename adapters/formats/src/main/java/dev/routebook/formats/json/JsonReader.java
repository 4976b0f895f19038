package dev.routebook.formats.json;

import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.formats.details.DetailsJson;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.response.PlanReader;
import dev.routebook.formats.json.response.RouteReader;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.Signs;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads what users send. */
public final class JsonReader {
    private static final int MOST_ERRORS_QUOTED = 5;
    private static final int MOST_CHARACTERS_QUOTED = 300;

    private final Envelope envelope;
    private final Consumer<ZoneOffset> offsets;

    private JsonReader(Envelope envelope, Consumer<ZoneOffset> offsets) {
        this.offsets = offsets;
        this.envelope = envelope;
    }

    /**
     * Reads whatever the text holds, with VROOM's documents not yet converted. {@code {}} gives nothing at all, since
     * it is both an empty response and an unused route.
     *
     * @param notes takes the warnings that only reading can give
     * @param offsets takes the offset that a response's or a request's times use, unless they are all in UTC
     * @throws Unreadable if it holds no response, route or request
     * @throws TooLarge if it is over a limit
     */
    public static Holdings holdings(
            JsonText text, Limits limits, Memory memory, Notes notes, Consumer<ZoneOffset> offsets) {
        return new JsonReader(new Envelope(text, ReadBudget.forUpload(limits, memory), notes), offsets)
                .holdingsWithDetails();
    }

    /** Details live beside a plan, and so are taken out of a response that brings them as one of its fields. */
    private Holdings holdingsWithDetails() {
        Holdings found = holdings();
        Plan plan = found.google().plan();
        VroomOutput output = found.output();
        boolean isInPlan = plan != null && plan.extras().get(DetailsJson.FIELD) != null;
        Envelope.Spot spot = envelope.details(isInPlan || output != null);
        if (spot == null) {
            return found;
        }
        List<SentDetails> details = read(spot, DetailsJson::list);
        if (output != null
                && !Trees.field(Trees.parse(output.json().bytes()), DetailsJson.FIELD)
                        .isMissingNode()) {
            throw envelope.open(spot)
                    .refuse(
                            "VROOM's output is kept as it is, so it can't hold the details. Send {\"response\": …, \"details\": […]}.");
        }
        Contents google = plan == null
                ? found.google()
                : new Contents(
                        plan.withExtras(plan.extras().without(DetailsJson.FIELD)),
                        null,
                        found.google().request(),
                        null);
        return new Holdings(google, output, found.input(), details);
    }

    private Holdings holdings() {
        Envelope.Found found = envelope.find();
        Envelope.Kind kind = found.kind();
        if ((kind == Envelope.Kind.RESPONSE || kind == Envelope.Kind.ERROR)
                && envelope.open(found.spot()).isObject()
                && Signs.isOutput(envelope.open(found.spot()))) {
            return vroom(found);
        }
        Envelope.Spot request = kind == Envelope.Kind.REQUEST
                ? found.spot()
                : kind == Envelope.Kind.OTHER ? envelope.vroomInput() : found.request();
        if (request == null || !Signs.isInput(envelope.open(request))) {
            return Holdings.of(google(found));
        }
        Contents answer = found.isAnswer() ? google(new Envelope.Found(kind, found.spot(), null)) : Holdings.NOTHING;
        return new Holdings(answer, null, read(request, VroomInput::read));
    }

    private Holdings vroom(Envelope.Found found) {
        VroomOutput output = read(found.spot(), VroomOutput::read);
        Envelope.Spot input = envelope.vroomInput();
        if (input != null) {
            return new Holdings(Holdings.NOTHING, output, read(input, VroomInput::read));
        }
        Envelope.Spot request = envelope.withRequestInside(found).request();
        return new Holdings(new Contents(null, null, requestAt(request), null), output, null);
    }

    private Contents google(Envelope.Found found) {
        Envelope.Spot spot = found.spot();
        return switch (found.kind()) {
            case RESPONSE -> response(found);
            case ROUTES ->
                new Contents(Plan.of(read(spot, PlanReader::routes)), null, requestAt(found.request()), null);
            case ROUTE -> new Contents(null, read(spot, RouteReader::route), requestAt(found.request()), null);
            case REQUEST -> new Contents(null, null, requestAt(spot), null);
            case EMPTY -> Holdings.NOTHING;
            case ERROR -> throw read(spot, JsonReader::solverError);
            case OTHER -> throw read(spot, JsonReader::somethingElse);
        };
    }

    private Contents response(Envelope.Found found) {
        Plan plan = read(found.spot(), PlanReader.PLAN);
        requireSolved(plan);
        // Reading the response's own fields again is worth it only if one of them could be a request.
        boolean hasObjects = plan.extras().fields().stream()
                .anyMatch(extra -> extra.kind() == Extra.Kind.UNKNOWN
                        && Bytes.of(extra.value().bytes()).startsWith('{'));
        Envelope.Spot request = hasObjects ? envelope.withRequestInside(found).request() : found.request();
        Extras others = new Extras(plan.extras().fields().stream()
                .filter(extra -> request == null
                        || !(request.path() + "/").startsWith(found.spot().path() + Pointer.key(extra.name()) + "/"))
                .toList());
        return new Contents(plan.withExtras(others), null, requestAt(request), null);
    }

    /** An answer without routes, to a request that the solver objected to or only sent back, is no plan. */
    private static void requireSolved(Plan plan) {
        List<ValidationError> errors = plan.validationErrors();
        if (plan.routes().isEmpty() && !errors.isEmpty()) {
            String quoted = errors.stream()
                    .limit(MOST_ERRORS_QUOTED)
                    .map(error -> StringUtils.abbreviate(error.summary(), MOST_CHARACTERS_QUOTED))
                    .collect(Collectors.joining("; "));
            throw new Unreadable("The solver made no routes, and objected to the request: " + quoted
                    + (errors.size() > MOST_ERRORS_QUOTED
                            ? "; and " + (errors.size() - MOST_ERRORS_QUOTED) + " more"
                            : "")
                    + ". Correct the request and call the solver again.");
        }
        if (plan.routes().isEmpty() && plan.extras().get("processedRequest") != null) {
            throw new Unreadable(
                    "The solver made no routes, and only sent the request back as processedRequest. Call it with the solvingMode DEFAULT_SOLVE.");
        }
    }

    private Contents.@Nullable SentRequest requestAt(Envelope.@Nullable Spot spot) {
        return spot == null ? null : read(spot, Contents.SentRequest::read);
    }

    private <T> T read(Envelope.Spot spot, Function<Cursor, T> reader) {
        Cursor in = envelope.open(spot);
        T value = reader.apply(in);
        if (in.timesOffset() != null) {
            offsets.accept(in.timesOffset());
        }
        if (spot.path().isEmpty()) {
            in.requireEnd();
        }
        return value;
    }

    private static Unreadable solverError(Cursor in) {
        int start = in.offset();
        if (in.isString()) {
            return in.refuse("This is an error, not a plan: " + Unreadable.quote(in.text(), MOST_CHARACTERS_QUOTED)
                    + ". Call the solver again once that is mended.");
        }
        String message = "";
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (FieldNames.folded(name).equals("message") && in.isString()) {
                message = ": " + Unreadable.quote(in.text());
            }
            in.skip();
        }
        return in.refuse(
                start,
                "This is an error from the solver, not a response" + message
                        + ". Correct the request and call the solver again.");
    }

    private static Unreadable somethingElse(Cursor in) {
        int start = in.offset();
        in.skip();
        return in.refuse(
                start,
                "The document has no \"routes\" or \"visits\", so it is neither a response of Google's Route Optimization API, nor one of its routes, nor VROOM's output."
                        + " It may be another solver's format, or an operation that isn't done or that wrote its response to a file.");
    }
}
