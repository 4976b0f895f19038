package dev.routebook.formats.json;

import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.replan.RemainingRequest;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.solver.GoogleRequest;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.request.Carried;
import dev.routebook.formats.json.vroom.write.VroomWriter;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The request for the rest of a day, as JSON for a solver, and all that lost its meaning on the way. */
public record ReplanRequest(Opaque json, List<String> warnings) {

    /** What reading the original again and writing the new one take, for each byte of the original. */
    private static final int HEAP_PER_BYTE = 6;

    /** @param original the plan's own request, as it is stored */
    public static ReplanRequest forGoogle(RemainingRequest remainder, byte[] original, Memory memory) {
        memory.reserve((long) HEAP_PER_BYTE * original.length);
        GoogleRequest asked = GoogleRequest.of(remainder.request(), remainder.solved(), memory::reserve);
        return of(
                RequestWriter.toBytes(asked.request(), Carried.ofRequest(original, memory)),
                remainder,
                asked.warnings());
    }

    /** @param original {@code null} for a plan whose files weren't kept */
    public static ReplanRequest forVroom(RemainingRequest remainder, @Nullable VroomOriginal original, Memory memory) {
        Set<String> warnings = new LinkedHashSet<>();
        return of(VroomWriter.replanInput(remainder, original, memory, warnings), remainder, warnings);
    }

    private static ReplanRequest of(byte[] json, RemainingRequest remainder, Collection<String> warnings) {
        return new ReplanRequest(
                new Opaque(json),
                Stream.concat(remainder.warnings().stream(), warnings.stream()).toList());
    }
}
