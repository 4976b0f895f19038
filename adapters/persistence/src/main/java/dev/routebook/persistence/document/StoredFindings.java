package dev.routebook.persistence.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.persistence.column.StoredText;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings as a packed JSON document, or {@code null} for none. Its fields are those of a released format. */
@RegisterForReflection
public record StoredFindings(Map<String, Integer> counts, List<Listed> listed) {
    private static final JsonMapper JSON = new JsonMapper();

    public record Listed(
            String code,
            String path,
            String message,
            @Nullable String expected,
            @Nullable String actual,
            @Nullable String missedBy) {
        static Listed of(Finding it) {
            return new Listed(it.code().name(), it.path(), it.message(), it.expected(), it.actual(), it.missedBy());
        }
    }

    public static byte @Nullable [] pack(Findings findings) {
        if (findings.isEmpty()) {
            return null;
        }
        Map<String, Integer> counts = new TreeMap<>();
        findings.counts().forEach((code, count) -> counts.put(code.name(), count));
        StoredFindings stored = new StoredFindings(
                counts, findings.listed().stream().map(Listed::of).toList());
        return Packing.pack(JSON.valueToTree(stored).toString().getBytes(UTF_8));
    }

    public static Findings unpack(byte @Nullable [] packed) {
        try {
            return packed == null
                    ? Findings.NONE
                    : JSON.readValue(Packing.unpack(packed), StoredFindings.class)
                            .toFindings();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** What a search by finding matches: each code, and each severity. */
    public static String @Nullable [] searchKeys(Findings findings) {
        return StoredText.nullIfEmpty(findings.codes().stream()
                .flatMap(code -> Stream.of(code.name(), code.severity().name()))
                .distinct()
                .sorted()
                .toArray(String[]::new));
    }

    private Findings toFindings() {
        return new Findings(
                listed.stream()
                        .map(it -> new Finding(
                                Code.valueOf(it.code), it.path, it.message, it.expected, it.actual, it.missedBy))
                        .toList(),
                counts.keySet().stream().collect(Collectors.toMap(Code::valueOf, counts::get)));
    }
}
