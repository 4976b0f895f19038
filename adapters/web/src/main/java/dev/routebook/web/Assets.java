package dev.routebook.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages' own files, gathered for a page that has no server to fetch them from. */
final class Assets {
    private static final Pattern STYLESHEET = Pattern.compile("rel=\"stylesheet\" href=\"([^\"]+)\"");
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .*|export .*|\\}) from '([^']+)';$");

    private Assets() {}

    static String styles() throws IOException {
        StringBuilder styles = new StringBuilder();
        for (Matcher link = STYLESHEET.matcher(read("/assets/shell.html")); link.find(); ) {
            styles.append(read(link.group(1)));
        }
        return styles.toString();
    }

    /** A module and all that it needs, by {@link #nameOf}. They import each other by those names. */
    static Map<String, String> modules(String entry) throws IOException {
        Map<String, String> modules = new TreeMap<>();
        Deque<String> wanted = new ArrayDeque<>(List.of(entry));
        while (!wanted.isEmpty()) {
            String path = wanted.pop();
            if (!modules.containsKey(nameOf(path))) {
                modules.put(nameOf(path), IMPORT.matcher(read(path)).replaceAll(statement -> {
                    String other = URI.create(path).resolve(statement.group(2)).getPath();
                    wanted.push(other);
                    return "$1 from '" + nameOf(other) + "';";
                }));
            }
        }
        return modules;
    }

    /** A module that is a data: URL has no place that a path could start from. */
    static String nameOf(String path) {
        return "routebook" + path;
    }

    /** With line ends as a browser reads them, since it hashes what it has read. */
    static String read(String path) throws IOException {
        try (InputStream file = Assets.class.getResourceAsStream("/META-INF/resources" + path)) {
            return new String(requireNonNull(file, path).readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
