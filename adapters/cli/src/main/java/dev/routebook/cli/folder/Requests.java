package dev.routebook.cli.folder;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.json.Holdings;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a response's request by content. Threads may share it. */
public final class Requests {
    /** Each is tried on many responses, but a folder's may not fit in memory together. */
    private final Map<FoundFile, SoftReference<Holdings>> read = new ConcurrentHashMap<>();

    /** Those of the candidates that the response could have been solved from. */
    public List<FoundFile> fitting(FoundFile response, List<FoundFile> candidates) {
        if (candidates.isEmpty()) {
            return List.of();
        }
        Holdings answer = Content.holdings(response, response.bytes());
        List<FoundFile> fitting = new ArrayList<>();
        for (FoundFile candidate : candidates) {
            if (Fit.holds(answer, holdings(candidate))) {
                fitting.add(candidate);
            }
        }
        return fitting;
    }

    /** Whether it makes no difference which of them is taken. */
    public static boolean areCopies(List<FoundFile> requests) {
        Bytes first = requests.get(0).bytes();
        return requests.stream()
                .skip(1)
                .allMatch(other -> Arrays.equals(first.array(), other.bytes().array()));
    }

    private Holdings holdings(FoundFile request) {
        SoftReference<Holdings> kept = read.get(request);
        Holdings held = kept == null ? null : kept.get();
        if (held == null) {
            held = Content.holdings(request, request.bytes());
            read.put(request, new SoftReference<>(held));
        }
        return held;
    }
}
