package dev.routebook.formats.json.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameTableTest {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    private final NameTable<Integer> evenPrefixes = new NameTable<>();

    NameTableTest() {
        IntStream.of(0, 2, 6, 8, 14, 16, 24)
                .forEach(length ->
                        evenPrefixes.addLast(LETTERS.substring(0, length).getBytes(UTF_8), length));
    }

    @Test
    void onlyAWholeNameIsRecognised() {
        assertThat(IntStream.rangeClosed(0, 26).mapToObj(length -> meaningOf(LETTERS.substring(0, length))))
                .filteredOn(meaning -> meaning != null)
                .containsExactly(0, 2, 6, 8, 14, 16, 24);
    }

    @Test
    void everyLetterCounts() {
        for (char letter : LETTERS.substring(0, 24).toCharArray()) {
            assertThat(meaningOf(LETTERS.substring(0, 24).replace(letter, Character.toUpperCase(letter))))
                    .isNull();
        }
    }

    @Test
    void nothingPastTheTextsEndIsRead() {
        assertThat(evenPrefixes.at("ab\": 1, \"c\": 2, \"d\": 3".getBytes(UTF_8), 0, 2))
                .isNull();
    }

    private Integer meaningOf(String name) {
        byte[] text = (name + "\": 12345678901234567890").getBytes(UTF_8);
        NameTable.Entry<Integer> found = evenPrefixes.at(text, 0, text.length);
        return found == null ? null : found.meaning;
    }
}
