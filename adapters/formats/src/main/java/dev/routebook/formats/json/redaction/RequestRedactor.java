package dev.routebook.formats.json.redaction;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.redaction.Redaction;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.edit.RequestAmender;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.schema.Trees;
import java.util.List;

/** Redacts a stored request. What it changes nothing in is given back as the very same array. */
public final class RequestRedactor {
    private static final String ECHO = "processedRequest";

    private final Redaction redaction;
    private final int revision;
    private final Memory memory;

    /** @param revision the plan's at which the text came */
    public RequestRedactor(Redaction redaction, int revision, Memory memory) {
        this.redaction = redaction;
        this.revision = revision;
        this.memory = memory;
    }

    public byte[] request(byte[] json) {
        memory.reserve(2L * json.length);
        return Splicer.apply(json, (owner, field) -> {
            if (owner.equals("model") && field.equals("shipments")) {
                return (value, position) -> value[0] == '{' ? shipment(position, value) : value;
            }
            boolean isInjected = owner.equals("injectedsolutionconstraint");
            if (field.equals("injectedfirstsolutionroutes")
                    || field.equals("refreshdetailsroutes")
                    || (isInjected && field.equals("routes"))) {
                return (value, position) -> injected("routes", value);
            }
            if (isInjected && field.equals("skippedshipments")) {
                return (value, position) -> injected("skippedShipments", value);
            }
            return field.endsWith("tag") || field.endsWith("tags") ? (value, position) -> tag(value) : null;
        });
    }

    /** One that is forgotten is written anew from the model, so no field of the user's own can outlast that, however it is spelt. */
    @SuppressWarnings("ReferenceEquality")
    public byte[] shipment(int index, byte[] json) {
        Shipment stated = StoredJson.shipment(json, Memory.UNLIMITED);
        Shipment next = redaction.shipment(index, stated, revision);
        if (next == stated) {
            return json;
        }
        return redaction.forgets(index, revision)
                ? RequestWriter.toBytes(next)
                : RequestAmender.amendedShipment(new Opaque(json), 0, List.of(new Amendment.Reshape(0, next)))
                        .bytes();
    }

    /** A response may echo its whole request. */
    public Plan frame(Plan stored) {
        Plan frame = redaction.frame(stored, revision);
        Opaque echo = frame.extras().get(ECHO);
        if (echo == null) {
            return frame;
        }
        try {
            Opaque next = new Opaque(request(echo.bytes()));
            return next.equals(echo) ? frame : frame.withExtras(frame.extras().replacing(ECHO, next));
        } catch (Unreadable neverChecked) {
            return frame.withExtras(frame.extras().without(ECHO));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private byte[] injected(String list, byte[] json) {
        Plan stated;
        try {
            stated = list.equals("routes")
                    ? Plan.of(List.of(StoredJson.route(json, memory)))
                    : StoredJson.plan(("{\"" + list + "\":[" + new String(json, UTF_8) + "]}").getBytes(UTF_8), memory);
        } catch (Unreadable neverChecked) {
            // No rule has read it, and it can't be told what is whose in it.
            return "{}".getBytes(UTF_8);
        }
        Plan next = redaction.injected(stated, revision);
        return next == stated
                ? json
                : Trees.toBytes(
                        Trees.parse(JsonWriter.WHOLE.toBytes(next)).path(list).path(0));
    }

    private byte[] tag(byte[] json) {
        if (json[0] != '"') {
            return json;
        }
        String stated = Splicer.open(json).text();
        String next = redaction.tag(stated);
        return next.equals(stated) ? json : Trees.toBytes(TextNode.valueOf(next));
    }
}
