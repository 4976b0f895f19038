package dev.routebook.embeddedpostgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.SystemUtils;

/** What differs between operating systems. */
enum Platform {
    LINUX,
    MACOS,
    WINDOWS;

    static Platform current() {
        return SystemUtils.IS_OS_WINDOWS ? WINDOWS : SystemUtils.IS_OS_MAC ? MACOS : LINUX;
    }

    Path defaultDataDirectory(Path home, Map<String, String> environment) {
        Path base =
                switch (this) {
                    case LINUX -> folder(environment, "XDG_DATA_HOME").orElse(home.resolve(".local/share"));
                    case MACOS -> home.resolve("Library/Application Support");
                    case WINDOWS -> folder(environment, "LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
                };
        return base.resolve("routebook");
    }

    /** The class-path resource that holds this platform's server. */
    String archive(String architecture) throws IOException {
        return switch (this) {
            // The macOS build is universal, and Windows on ARM emulates x86.
            case MACOS -> "postgres-darwin-x86_64.txz";
            case WINDOWS -> "postgres-windows-x86_64.txz";
            case LINUX ->
                switch (architecture) {
                    case "amd64" -> "postgres-linux-x86_64" + libraryVariant() + ".txz";
                    case "aarch64" -> "postgres-linux-arm_64" + libraryVariant() + ".txz";
                    default -> throw new IOException("There is no embedded PostgreSQL for " + architecture + ".");
                };
        };
    }

    String executable(String name) {
        return this == WINDOWS ? name + ".exe" : name;
    }

    private static String libraryVariant() {
        return Files.exists(Path.of("/etc/alpine-release")) ? "-alpine_linux" : "";
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
