package dev.routebook.formats.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.response.PlanReader;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.convert.Conversion;
import java.time.DateTimeException;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a zip's solution keeps because its scenario can't: the plan's own request, where Google would refuse that, and
 * VROOM's files. It holds only beside the scenario that it was written with, so one that was changed since counts as it is.
 */
public final class ZipMark {
    private static final MessageReader<Mark> MARK = mark();

    private record Mark(
            String scenarioDigest,
            Contents.@Nullable SentRequest request,
            @Nullable VroomOriginal vroom) {}

    private ZipMark() {}

    /** @param own {@code null} if that is the scenario */
    public static Plan added(
            Plan plan, @Nullable Opaque scenario, @Nullable Opaque own, @Nullable VroomOriginal vroom) {
        if (own == null && vroom == null) {
            return plan;
        }
        ObjectNode mark = Trees.object().put("scenarioSha256", digestOf(scenario));
        put(mark, "request", own);
        if (vroom != null) {
            put(mark, "vroomInput", vroom.input());
            put(mark, "vroomOutput", vroom.output());
            mark.put("timeOrigin", vroom.origin().text()).put("numberedByOutput", vroom.isNumberedByOutput());
        }
        return plan.withExtras(plan.extras()
                .plus(new Extras(List.of(
                        new Extra(PlanReader.ORIGINALS, Extra.Kind.LASTING, new Opaque(Trees.toBytes(mark)))))));
    }

    static Contents restored(Contents sent, Limits limits, Memory memory, Notes notes) {
        Plan plan = sent.plan();
        Opaque json = plan == null ? null : plan.extras().get(PlanReader.ORIGINALS);
        if (plan == null || json == null) {
            return sent;
        }
        Plan unmarked = plan.withExtras(plan.extras().without(PlanReader.ORIGINALS));
        Mark mark = MARK.apply(new Cursor(
                JsonText.of(Bytes.of(json.bytes())),
                0,
                Pointer.key(PlanReader.ORIGINALS),
                ReadBudget.forUpload(limits, memory),
                notes));
        if (!mark.scenarioDigest.equals(
                digestOf(sent.request() == null ? null : sent.request().json()))) {
            return new Contents(unmarked, null, sent.request(), null);
        }
        // They are read now, so that no export can fail on them.
        VroomOriginal vroom = mark.vroom == null
                ? null
                : Conversion.of(mark.vroom, ReadBudget.forUpload(limits, memory), memory, notes)
                        .original();
        return new Contents(unmarked, null, mark.request != null ? mark.request : sent.request(), vroom);
    }

    private static MessageReader<Mark> mark() {
        Schema mark = Schema.only();
        var digest = mark.text("scenarioSha256");
        var request = mark.optional("request", Contents.SentRequest::read);
        var input = mark.optional("vroomInput", Cursor::opaque);
        var output = mark.optional("vroomOutput", Cursor::opaque);
        var origin = mark.field("timeOrigin", ZipMark::origin, TimeOrigin.EPOCH);
        var isNumberedByOutput = mark.flag("numberedByOutput");
        return mark.into(read -> {
            Opaque answer = read.get(output);
            return new Mark(
                    read.get(digest),
                    read.get(request),
                    answer == null
                            ? null
                            : new VroomOriginal(
                                    answer, read.get(input), read.get(origin), read.get(isNumberedByOutput)));
        });
    }

    private static TimeOrigin origin(Cursor in) {
        try {
            return TimeOrigin.parse(in.string());
        } catch (DateTimeException wrong) {
            throw in.expected("a time and a zone, such as \"2026-06-02T00:00 Europe/Paris\"");
        }
    }

    private static void put(ObjectNode mark, String name, @Nullable Opaque json) {
        if (json != null) {
            mark.putRawValue(name, new RawValue(json.toString()));
        }
    }

    private static String digestOf(@Nullable Opaque scenario) {
        return DigestUtils.sha256Hex(scenario == null ? new byte[0] : scenario.bytes());
    }
}
