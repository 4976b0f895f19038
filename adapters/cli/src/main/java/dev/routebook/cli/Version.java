package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.IVersionProvider;

final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream file = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String[] {"Routebook " + new String(file.readAllBytes(), UTF_8).strip()};
        }
    }
}
