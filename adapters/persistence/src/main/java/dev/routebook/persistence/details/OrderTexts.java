package dev.routebook.persistence.details;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.routebook.application.call.MemoryBudget;
import dev.routebook.domain.details.Typed;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.column.WordColumns;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each order's {@link OrderText}, as one line of a chunk. Chunks go by shipment index, so no move between vehicles writes
 * one, and a search reads a few long texts in place of many rows.
 */
@Singleton
public final class OrderTexts {
    private static final int ORDERS_PER_CHUNK = 32;
    private static final int CHUNKS_AT_ONCE = 500;
    private static final int HEAP_PER_CHARACTER = 6;

    private static final String WRITE = """
            insert into order_text (owner_id, chunk, labels, details, words)
            select :owner, chunk, labels, details, cast(words as integer[])
            from unnest(cast(:chunks as integer[]), cast(:labels as text[]), cast(:details as text[]), cast(:words as text[])) as sent (chunk, labels, details, words)
            on conflict (owner_id, chunk) do update set (labels, details, words) = (excluded.labels, excluded.details, excluded.words)""";

    /** SQL for the chunks that may have a match, and the values that it needs. */
    public record Condition(String sql, Map<String, Object> values) {
        /** Only those with details are indexed. An order's labels alone are found by its route. */
        public static Condition ofWholeWords(Typed typed) {
            Map<String, Object> values = new HashMap<>();
            return new Condition(
                    typed.wholes().stream()
                            .map(words -> "words @> cast(" + bind(Sql.integers(words, WordColumns::hash), values)
                                    + " as integer[])")
                            .collect(Collectors.joining(" or ", "(", ")")),
                    values);
        }

        public static Condition ofParts(Typed typed) {
            Map<String, Object> values = new HashMap<>();
            // The longest word is likely the rarest, and so spares most chunks a look for the others.
            return new Condition(
                    typed.parts().stream()
                            .map(words -> words.stream()
                                    .sorted(Comparator.comparingInt(String::length)
                                            .reversed())
                                    .limit(4)
                                    .map(word -> "(strpos(labels, %1$s) > 0 or strpos(details, %1$s) > 0)"
                                            .formatted(bind(word, values)))
                                    .collect(Collectors.joining(" and ")))
                            .collect(Collectors.joining(" or ", "(", ")")),
                    values);
        }

        private static String bind(Object value, Map<String, Object> values) {
            String name = "typed" + values.size();
            values.put(name, value);
            return ":" + name;
        }
    }

    private static final class Chunk {
        final int number;
        final String[] labels;
        final String[] details;

        Chunk(int number, String labels, @Nullable String details) {
            this.number = number;
            this.labels = linesOf(labels);
            this.details = linesOf(requireNonNullElse(details, ""));
        }

        boolean hasDetails() {
            return Stream.of(details).anyMatch(line -> !line.isEmpty());
        }

        String words() {
            Set<Integer> hashes = new HashSet<>();
            for (int i = 0; i < ORDERS_PER_CHUNK; i++) {
                for (String word : text(i).split(" ", -1)) {
                    hashes.add(WordColumns.hash(word));
                }
            }
            return hashes.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
        }

        String text(int line) {
            return labels[line] + " " + details[line];
        }

        private static String[] linesOf(String text) {
            String[] lines = Arrays.copyOf(text.split("\n", -1), ORDERS_PER_CHUNK);
            Arrays.setAll(lines, i -> requireNonNullElse(lines[i], ""));
            return lines;
        }
    }

    private final Sql sql;
    private final MemoryBudget budget;

    OrderTexts(Sql sql, MemoryBudget budget) {
        this.sql = sql;
        this.budget = budget;
    }

    /** Sets those orders' lines, by shipment index, and leaves the others. The owner's row must be locked, or new. */
    public void write(UUID ownerId, Map<Integer, String> labels, Map<Integer, String> details) {
        List<Integer> numbers = Stream.concat(labels.keySet().stream(), details.keySet().stream())
                .map(index -> index / ORDERS_PER_CHUNK)
                .distinct()
                .sorted()
                .toList();
        for (int from = 0; from < numbers.size(); from += CHUNKS_AT_ONCE) {
            List<Integer> some = numbers.subList(from, Math.min(numbers.size(), from + CHUNKS_AT_ONCE));
            Map<Integer, Chunk> stored = read(
                            ownerId,
                            new Condition(
                                    "chunk = any (cast(:chunks as integer[]))",
                                    Map.of("chunks", some.toArray(new Integer[0]))))
                    .stream()
                    .collect(Collectors.toMap(chunk -> chunk.number, chunk -> chunk));
            List<Chunk> changed = new ArrayList<>();
            for (int number : some) {
                Chunk chunk = requireNonNullElseGet(stored.get(number), () -> new Chunk(number, "", null));
                boolean hasNewLabels = set(chunk.labels, number, labels);
                if (set(chunk.details, number, details) || hasNewLabels) {
                    changed.add(chunk);
                }
            }
            if (!changed.isEmpty()) {
                sql.update(
                        WRITE,
                        Map.of(
                                "owner",
                                ownerId,
                                "chunks",
                                Sql.integers(changed, chunk -> chunk.number),
                                "labels",
                                Sql.texts(changed, chunk -> String.join("\n", chunk.labels)),
                                "details",
                                Sql.texts(
                                        changed, chunk -> chunk.hasDetails() ? String.join("\n", chunk.details) : null),
                                "words",
                                Sql.texts(changed, chunk -> chunk.hasDetails() ? chunk.words() : null)));
            }
        }
    }

    /** The owner's orders that have the words whole, as far as the index of words knows them. */
    public Set<Integer> withWholeWords(UUID ownerId, Typed typed) {
        return matching(ownerId, Condition.ofWholeWords(typed), (chunk, text) -> typed.isWholeIn(text));
    }

    /** Those that have the words within others, without those that {@link #withWholeWords} gives. */
    public Set<Integer> withParts(UUID ownerId, Typed typed) {
        return matching(
                ownerId,
                Condition.ofParts(typed),
                (chunk, text) -> typed.isPartOf(text) && !(typed.isWholeIn(text) && chunk.hasDetails()));
    }

    private Set<Integer> matching(UUID ownerId, Condition condition, BiPredicate<Chunk, String> matches) {
        Set<Integer> orders = new HashSet<>();
        List<Integer> numbers = sql.column(
                "select chunk from order_text where owner_id = :owner and " + condition.sql,
                with(ownerId, condition),
                Integer.class);
        for (int from = 0; from < numbers.size(); from += CHUNKS_AT_ONCE) {
            Integer[] some = numbers.subList(from, Math.min(numbers.size(), from + CHUNKS_AT_ONCE))
                    .toArray(new Integer[0]);
            budget.briefly(() -> read(
                            ownerId, new Condition("chunk = any (cast(:chunks as integer[]))", Map.of("chunks", some)))
                    .forEach(chunk -> IntStream.range(0, ORDERS_PER_CHUNK)
                            .filter(line -> matches.test(chunk, chunk.text(line)))
                            .forEach(line -> orders.add(chunk.number * ORDERS_PER_CHUNK + line))));
        }
        return orders;
    }

    private List<Chunk> read(UUID ownerId, Condition condition) {
        return sql
                .rows(
                        "select chunk, labels, details from order_text where owner_id = :owner and " + condition.sql,
                        with(ownerId, condition))
                .stream()
                .map(row -> {
                    budget.reserve((long) HEAP_PER_CHARACTER
                            * (((String) row[1]).length()
                                    + requireNonNullElse((String) row[2], "").length()));
                    return new Chunk((Integer) row[0], (String) row[1], (String) row[2]);
                })
                .toList();
    }

    private static Map<String, Object> with(UUID ownerId, Condition condition) {
        Map<String, Object> values = new HashMap<>(condition.values);
        values.put("owner", ownerId);
        return values;
    }

    /** Returns whether that changes any. */
    private static boolean set(String[] lines, int chunk, Map<Integer, String> texts) {
        boolean isChanged = false;
        for (int line = 0; line < ORDERS_PER_CHUNK; line++) {
            String text = texts.getOrDefault(chunk * ORDERS_PER_CHUNK + line, lines[line]);
            isChanged |= !text.equals(lines[line]);
            lines[line] = text;
        }
        return isChanged;
    }
}
