package dev.routebook.persistence.column;

import dev.routebook.domain.order.OrderLabels;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The words of some orders' labels, as the index has them. A match is only a candidate.
 *
 * @param orderWords a hash of each word: first those that several orders have, then each order's own
 * @param mostOwnWords the most that one order has to itself, so words that are this far apart are of two orders
 */
// Only passed on, never compared.
@SuppressWarnings("ArrayRecordComponent")
@Embeddable
public record WordColumns(Integer[] orderWords, Integer sharedWordCount, Integer mostOwnWords) {
    /** SQL for whether one order may have all the hashes in {@code :words}. */
    public static final String MAY_MATCH = """
            order_words @> cast(:words as integer[]) and (
                select coalesce(max(place) - min(place) < most_own_words, true)
                from unnest(cast(:words as integer[])) as word, array_position(order_words, word) as place
                where place > shared_word_count)""";

    private static final int SHARED = -1;

    public static WordColumns of(List<OrderLabels> orders) {
        Map<Integer, Integer> owners = new LinkedHashMap<>();
        for (int i = 0; i < orders.size(); i++) {
            Integer order = i;
            orders.get(i)
                    .forEachWord(word ->
                            owners.merge(hash(word), order, (first, next) -> first.equals(next) ? first : SHARED));
        }
        List<Integer> words = new ArrayList<>();
        List<Integer> own = new ArrayList<>();
        int[] ownCounts = new int[orders.size()];
        owners.forEach((word, owner) -> {
            if (owner == SHARED) {
                words.add(word);
            } else {
                own.add(word);
                ownCounts[owner]++;
            }
        });
        int sharedCount = words.size();
        words.addAll(own);
        return new WordColumns(
                words.toArray(new Integer[0]),
                sharedCount,
                IntStream.of(ownCounts).max().orElse(0));
    }

    /** FNV-1a over the word's UTF-16 units. It is stored, and so never changes. */
    public static int hash(String word) {
        int hash = 0x811c9dc5;
        for (int i = 0; i < word.length(); i++) {
            hash = (hash ^ word.charAt(i)) * 0x01000193;
        }
        return hash;
    }
}
