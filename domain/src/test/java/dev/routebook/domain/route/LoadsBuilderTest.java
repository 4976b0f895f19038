package dev.routebook.domain.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadsBuilderTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 9, 100})
    void fewTypesOrManyAreKeptOnceEach(int types) {
        LoadsBuilder loads = new LoadsBuilder();
        Map<String, Long> expected = new HashMap<>();
        for (long i = 0; i < types; i++) {
            String type = "type " + (37 * i) % 101;
            expected.put(type, i);

            assertThat(loads.add(type, i, Extras.NONE)).isTrue();
            assertThat(loads.add("type 0", -1, Extras.NONE)).isFalse();
        }

        assertThat(loads.build()).isEqualTo(Loads.of(expected));
    }
}
