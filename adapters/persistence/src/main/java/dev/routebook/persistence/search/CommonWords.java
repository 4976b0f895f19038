package dev.routebook.persistence.search;

import dev.routebook.persistence.column.WordColumns;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Stream;

/** Words that most routes have, such as "order". They narrow nothing, and their lists in the index grow with the store. */
@Singleton
final class CommonWords {
    private static final String FROM_STATISTICS = """
            select word from pg_stats, unnest(cast(cast(most_common_elems as text) as integer[]), most_common_elem_freqs) as common (word, share)
            where schemaname = current_schema and tablename = 'route' and attname = 'order_words' and word is not null and share > 0.8""";

    private final Queries queries;
    private volatile Set<Integer> common = Set.of();

    CommonWords(Queries queries) {
        this.queries = queries;
    }

    void refresh() {
        common = Set.copyOf(queries.column(Selection.all("pg_stats"), FROM_STATISTICS, Integer.class));
    }

    /** The hashes that are worth looking up. Each candidate is held to all the words afterwards. */
    Integer[] telling(Set<String> words) {
        Integer[] all = words.stream().map(WordColumns::hash).toArray(Integer[]::new);
        Integer[] rare = Stream.of(all).filter(hash -> !common.contains(hash)).toArray(Integer[]::new);
        return rare.length == 0 ? all : rare;
    }
}
