package dev.routebook.formats.json;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.request.RequestReader;
import dev.routebook.formats.json.response.PlanReader;
import dev.routebook.formats.json.response.RouteReader;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.Signs;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what users send. */
public final class JsonReader {
    private final Envelope envelope;

    private JsonReader(Envelope envelope) {
        this.envelope = envelope;
    }

    /**
     * Reads whatever the text holds. {@code {}} gives nothing at all, since it is both an empty response and an unused
     * route.
     *
     * @throws Unreadable if it holds no response, route or request
     * @throws TooLarge if it is over a limit
     */
    public static Contents read(JsonText text, Limits limits, Memory memory) {
        return read(text, limits, memory, new Notes(0));
    }

    /** @param notes takes the warnings that only reading can give */
    public static Contents read(JsonText text, Limits limits, Memory memory, Notes notes) {
        return holdings(text, limits, memory, notes).asGoogles(Instant.EPOCH, memory, notes);
    }

    /** As {@link #read}, but with VROOM's documents not yet converted. */
    public static Holdings holdings(JsonText text, Limits limits, Memory memory, Notes notes) {
        return new JsonReader(new Envelope(text, ReadBudget.forUpload(limits, memory), notes)).holdings();
    }

    private Holdings holdings() {
        Envelope.Found found = envelope.find();
        Envelope.Kind kind = found.kind();
        if ((kind == Envelope.Kind.RESPONSE || kind == Envelope.Kind.ERROR)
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
        return new Holdings(new Contents(null, null, requestAt(request)), output, null);
    }

    private Contents google(Envelope.Found found) {
        Envelope.Spot spot = found.spot();
        return switch (found.kind()) {
            case RESPONSE -> response(found);
            case ROUTES -> new Contents(Plan.of(read(spot, PlanReader::routes)), null, requestAt(found.request()));
            case ROUTE -> new Contents(null, read(spot, RouteReader::route), requestAt(found.request()));
            case REQUEST -> new Contents(null, null, requestAt(spot));
            case EMPTY -> Holdings.NOTHING;
            case ERROR -> throw read(spot, JsonReader::solverError);
            case OTHER -> throw read(spot, JsonReader::somethingElse);
        };
    }

    private Contents response(Envelope.Found found) {
        Plan plan = read(found.spot(), PlanReader.PLAN);
        List<Extra> others = plan.extras().fields().stream()
                .filter(extra -> !(Envelope.namesRequest(extra.name())
                        && Bytes.of(extra.value().bytes()).startsWith('{')))
                .toList();
        if (others.size() == plan.extras().fields().size()) {
            return new Contents(plan, null, requestAt(found.request()));
        }
        Plan alone = new Plan(
                plan.routes(),
                plan.requestLabel(),
                plan.skippedShipments(),
                plan.validationErrors(),
                plan.metrics(),
                new Extras(others));
        return new Contents(
                alone, null, requestAt(envelope.withRequestInside(found).request()));
    }

    private Contents.@Nullable SentRequest requestAt(Envelope.@Nullable Spot spot) {
        return spot == null
                ? null
                : read(spot, in -> {
                    int start = in.offset();
                    Request model = RequestReader.REQUEST.apply(in);
                    return new Contents.SentRequest(model, in.since(start));
                });
    }

    private <T> T read(Envelope.Spot spot, Function<Cursor, T> reader) {
        Cursor in = envelope.open(spot);
        T value = reader.apply(in);
        if (spot.path().isEmpty()) {
            in.requireEnd();
        }
        return value;
    }

    private static Unreadable solverError(Cursor in) {
        int start = in.offset();
        String message = "";
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (FieldNames.folded(name).equals("message") && in.isString()) {
                message = ": " + Unreadable.quote(in.text());
            }
            in.skip();
        }
        return in.refuse(
                start,
                "This is an error from Google, not a response" + message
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
