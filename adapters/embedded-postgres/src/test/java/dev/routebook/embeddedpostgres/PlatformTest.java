package dev.routebook.embeddedpostgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlatformTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();
    private static final Path ELSEWHERE = Path.of("elsewhere").toAbsolutePath();

    @Test
    void dataGoesWhereEachSystemKeepsIt() {
        assertThat(Platform.LINUX.defaultDataDirectory(HOME, Map.of()))
                .isEqualTo(HOME.resolve(".local/share/routebook"));
        assertThat(Platform.LINUX.defaultDataDirectory(HOME, Map.of("XDG_DATA_HOME", ELSEWHERE.toString())))
                .isEqualTo(ELSEWHERE.resolve("routebook"));
        assertThat(Platform.MACOS.defaultDataDirectory(HOME, Map.of()))
                .isEqualTo(HOME.resolve("Library/Application Support/routebook"));
        assertThat(Platform.WINDOWS.defaultDataDirectory(HOME, Map.of("LOCALAPPDATA", ELSEWHERE.toString())))
                .isEqualTo(ELSEWHERE.resolve("routebook"));
    }

    @Test
    void anEmptyVariableDoesNotMeanTheWorkingDirectory() {
        assertThat(Platform.LINUX.defaultDataDirectory(HOME, Map.of("XDG_DATA_HOME", "")))
                .isEqualTo(HOME.resolve(".local/share/routebook"));
    }

    @Test
    void anArchitectureWithoutAServerIsNamed() {
        assertThatIOException()
                .isThrownBy(() -> Platform.LINUX.archive("riscv64"))
                .withMessageContaining("riscv64");
    }
}
