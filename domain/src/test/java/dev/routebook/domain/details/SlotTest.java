package dev.routebook.domain.details;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.request.HardWindows;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
  in the middle, on five minutes | 12:13:20 | 60 | 08:00:00 | 18:00:00 | 11:45:00 | 12:45:00
  a narrow one, on a minute      | 12:13:20 | 10 | 08:00:00 | 18:00:00 | 12:08:00 | 12:18:00
  pushed into its window         | 08:05:00 | 60 | 08:00:00 | 18:00:00 | 08:00:00 | 09:00:00
  pulled into it                 | 17:59:00 | 60 | 08:00:00 | 18:00:00 | 17:00:00 | 18:00:00
  cut to it                      | 12:10:00 | 60 | 12:00:00 | 12:20:00 | 12:00:00 | 12:20:00
  inside its odd seconds         | 12:10:00 | 60 | 12:00:30 | 12:20:30 | 12:01:00 | 12:20:00
  when it will really come       | 19:00:00 | 60 | 08:00:00 | 18:00:00 | 18:30:00 | 19:30:00
  """)
    void itLiesAroundTheExpectedTime(
            String kind, String expected, int minutes, String opens, String closes, String start, String end) {
        assertThat(Slot.around(
                        at(expected),
                        Duration.ofMinutes(minutes),
                        List.of(new HardWindows.Window(at(opens), at(closes)))))
                .isEqualTo(new Slot(at(start), at(end)));
    }

    private static Instant at(String clock) {
        return Instant.parse("2026-06-02T" + clock + "Z");
    }
}
