package dev.routebook.domain.order;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WO-17, leave at the gate | wo 17 leave at the gate
            Crème BRÛLÉE             | creme brulee
            Straße Łódź Ærø          | strasse lodz aero
            İSTANBUL ıspanak         | istanbul ispanak
            ＡＢ１２                  | ab12
            Acme™ 🚚 order_7          | acme order 7
            ΟΔΟΣ οδός                | οδοσ
            東京 हिन्दी                 | 東京 हिन्दी
            """)
    void wordsAreRunsOfLettersAndDigitsWithoutCaseOrAccents(String text, String words) {
        assertThat(SearchWords.of(text)).containsExactly(words.split(" ", -1));
    }

    @Test
    void anAccentMayBeACharacterOfItsOwn() {
        assertThat(SearchWords.of("Cre\u0300me")).containsExactly("creme");
    }
}
