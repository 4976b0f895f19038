package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.vroom.Spot;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomInput.Matrices;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The input's matrices as Google's, in which an index is a tag and a profile is a vehicle's start tag. */
public final class MatrixTags {
    /** Stands for a missing start or end: Google needs a tag there, and no travel leads to this one. */
    public static final String ANYWHERE = "anywhere";

    /** With the name of a profile after it. */
    public static final String PROFILE = "profile-";

    /** A copy, and its JSON as it is written. */
    private static final int BYTES_PER_CELL = 32;

    private final Map<String, Matrices> byProfile = new LinkedHashMap<>();
    private final int size;
    private final boolean hasOpenEnd;

    MatrixTags(VroomInput input) {
        for (Van van : input.vans()) {
            if (!input.matricesOf(van).seconds().isEmpty()
                    || !input.matricesOf(van).costs().isEmpty()) {
                byProfile.put(van.profile(), input.matricesOf(van));
            }
        }
        size = byProfile.values().stream()
                .flatMapToInt(matrices ->
                        IntStream.of(matrices.seconds().size(), matrices.costs().size()))
                .filter(rows -> rows > 0)
                .min()
                .orElse(0);
        hasOpenEnd = input.vans().stream()
                .anyMatch(van -> van.start().isNowhere() || van.end().isNowhere());
    }

    Set<String> of(Spot spot) {
        Integer index = spot.index();
        if (byProfile.isEmpty() || (index == null && !(spot.isNowhere() && hasOpenEnd))) {
            return Set.of();
        }
        if (index != null && index >= size) {
            throw new Unreadable("VROOM's input has the index " + index + ", but a matrix of " + size + " rows.");
        }
        return Set.of(index == null ? ANYWHERE : tag(index));
    }

    Set<String> ofStart(Van van) {
        Set<String> tags = new LinkedHashSet<>(of(van.start()));
        if (byProfile.containsKey(van.profile())) {
            tags.add(tag(van.profile()));
        }
        return tags;
    }

    boolean hasCosts(Van van) {
        return !byProfile.getOrDefault(van.profile(), Matrices.NONE).costs().isEmpty();
    }

    CostMatrices costs(Memory memory) {
        List<String> tags = allTags();
        List<CostMatrices.Matrix> converted = new ArrayList<>();
        byProfile.forEach((profile, matrices) -> {
            if (!matrices.costs().isEmpty()) {
                memory.reserve((long) BYTES_PER_CELL * tags.size() * tags.size());
                converted.add(new CostMatrices.Matrix(
                        tag(profile),
                        IntStream.range(0, tags.size())
                                .mapToObj(i -> new CostMatrices.Row(row(matrices.costs(), i, tags.size())))
                                .toList()));
            }
        });
        return converted.isEmpty() ? CostMatrices.NONE : new CostMatrices(tags, converted);
    }

    StatedTravel travel(Memory memory) {
        List<String> tags = allTags();
        List<StatedTravel.Matrix> converted = new ArrayList<>();
        byProfile.forEach((profile, matrices) -> {
            if (matrices.seconds().isEmpty()) {
                return;
            }
            boolean hasMeters = matrices.meters().size() >= size;
            memory.reserve((hasMeters ? 2L : 1L) * BYTES_PER_CELL * tags.size() * tags.size());
            List<StatedTravel.Row> rows = IntStream.range(0, tags.size())
                    .mapToObj(i -> new StatedTravel.Row(
                            row(matrices.seconds(), i, tags.size()),
                            hasMeters ? row(matrices.meters(), i, tags.size()) : new double[0]))
                    .toList();
            converted.add(new StatedTravel.Matrix(tag(profile), rows));
        });
        return converted.isEmpty() ? StatedTravel.NONE : new StatedTravel(tags, tags, converted, null);
    }

    private List<String> allTags() {
        return Stream.concat(
                        IntStream.range(0, size).mapToObj(MatrixTags::tag),
                        hasOpenEnd ? Stream.of(ANYWHERE) : Stream.empty())
                .toList();
    }

    private double[] row(List<double[]> matrix, int index, int length) {
        double[] row = new double[length];
        if (index < size) {
            System.arraycopy(matrix.get(index), 0, row, 0, size);
        }
        return row;
    }

    private static String tag(int index) {
        return "index-" + index;
    }

    private static String tag(String profile) {
        return PROFILE + profile;
    }
}
