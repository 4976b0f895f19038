package dev.routebook.formats.json.correction;

import dev.routebook.domain.learning.Correction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param changes in the order of the text */
// Only passed on, never compared.
@SuppressWarnings("ArrayRecordComponent")
public record CorrectedRequest(byte[] json, List<Change> changes) {

    /**
     * @param path a JSON Pointer, in the request's own spelling
     * @param oldJson {@code null} if the field wasn't given
     */
    public record Change(String path, @Nullable String oldJson, String newJson, Correction reason) {}
}
