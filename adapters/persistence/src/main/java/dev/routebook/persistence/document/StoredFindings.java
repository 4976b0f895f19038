package dev.routebook.persistence.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings as a packed JSON document, or {@code null} for none. */
public final class StoredFindings {
    private static final JsonMapper JSON = new JsonMapper();

    private StoredFindings() {}

    public static byte @Nullable [] pack(Findings findings) {
        if (findings.isEmpty()) {
            return null;
        }
        ObjectNode document = JSON.createObjectNode();
        ObjectNode counts = document.putObject("counts");
        new TreeMap<>(findings.counts()).forEach((code, count) -> counts.put(code.name(), count));
        ArrayNode listed = document.putArray("listed");
        findings.listed()
                .forEach(finding -> listed.addObject()
                        .put("code", finding.code().name())
                        .put("path", finding.path())
                        .put("message", finding.message())
                        .put("expected", finding.expected())
                        .put("actual", finding.actual())
                        .put("missedBy", finding.missedBy()));
        return Packing.pack(document.toString().getBytes(UTF_8));
    }

    public static Findings unpack(byte @Nullable [] packed) {
        if (packed == null) {
            return Findings.NONE;
        }
        JsonNode document = parse(Packing.unpack(packed));
        Map<Code, Integer> counts = new HashMap<>();
        document.path("counts")
                .properties()
                .forEach(count -> counts.put(
                        Code.valueOf(count.getKey()), count.getValue().intValue()));
        List<Finding> listed = new ArrayList<>();
        document.path("listed")
                .forEach(finding -> listed.add(new Finding(
                        Code.valueOf(finding.path("code").asText()),
                        finding.path("path").asText(),
                        finding.path("message").asText(),
                        finding.path("expected").textValue(),
                        finding.path("actual").textValue(),
                        finding.path("missedBy").textValue())));
        return new Findings(listed, counts);
    }

    /** What a search by finding matches: each code, and each severity. */
    public static String @Nullable [] searchKeys(Findings findings) {
        if (findings.isEmpty()) {
            return null;
        }
        return findings.codes().stream()
                .flatMap(code -> Stream.of(code.name(), code.severity().name()))
                .distinct()
                .sorted()
                .toArray(String[]::new);
    }

    private static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
