package dev.routebook.persistence.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.formats.input.Memory;
import dev.routebook.persistence.column.StoredNames;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Findings as a packed JSON document, or {@code null} for none. The first release fails on a code that it doesn't know,
 * so if there is one, {@code counts} and {@code listed} go without it and {@code all} has everything.
 *
 * @param severities by code, for a release that doesn't know it
 */
@RegisterForReflection
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StoredFindings(
        Map<String, Integer> counts,
        List<Listed> listed,
        @Nullable Map<String, String> severities,
        @Nullable StoredFindings all) {
    /** What the objects take, for each byte of their JSON. */
    private static final int HEAP_PER_BYTE = 4;

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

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
        StoredFindings stored = of(findings, StoredFindings::isOfFirstRelease, null);
        if (stored.counts.size() < findings.counts().size()) {
            Map<String, String> severities = new TreeMap<>();
            findings.codes()
                    .forEach(code -> severities.put(code.name(), code.severity().name()));
            stored = new StoredFindings(stored.counts, stored.listed, null, of(findings, code -> true, severities));
        }
        try {
            return Packing.pack(JSON.writeValueAsString(stored).getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Findings unpack(byte @Nullable [] packed, Memory memory) {
        if (packed == null) {
            return Findings.NONE;
        }
        memory.reserve((long) HEAP_PER_BYTE * Packing.unpackedLength(packed));
        try {
            StoredFindings stored = JSON.readValue(Packing.unpack(packed), StoredFindings.class);
            return requireNonNullElse(stored.all, stored).toFindings();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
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

    /** Later codes are added at the end. */
    private static boolean isOfFirstRelease(Code code) {
        return code.compareTo(Code.TEXT_ENCODING) <= 0;
    }

    private static StoredFindings of(
            Findings findings, Predicate<Code> kept, @Nullable Map<String, String> severities) {
        Map<String, Integer> counts = new TreeMap<>();
        findings.codes().stream()
                .filter(kept)
                .forEach(code -> counts.put(code.name(), findings.counts().get(code)));
        return new StoredFindings(
                counts,
                findings.listed().stream()
                        .filter(it -> kept.test(it.code()))
                        .map(Listed::of)
                        .toList(),
                severities,
                null);
    }

    private Findings toFindings() {
        return new Findings(
                listed.stream()
                        .map(it -> new Finding(code(it.code), it.path, it.message, it.expected, it.actual, it.missedBy))
                        .toList(),
                counts.keySet().stream().collect(Collectors.toMap(this::code, counts::get, Integer::sum)));
    }

    private Code code(String name) {
        return StoredNames.code(name, severities == null ? null : severities.get(name));
    }
}
