package dev.routebook.domain.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeTest {
    private static final Pattern ROW =
            Pattern.compile("^\\| `(\\w+)` \\| (\\w+) \\| [^|]+ \\| [^|]+ \\|$", Pattern.MULTILINE);

    @Test
    void theManualGivesEveryCodeWithItsSeverityCauseAndCure() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("routebook.root", ".."), "docs", "findings.md"));

        assertThat(ROW.matcher(manual).results().map(row -> row.group(1) + " " + row.group(2)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Code.values())
                        .map(code -> code + " " + code.severity())
                        .toList());
    }
}
