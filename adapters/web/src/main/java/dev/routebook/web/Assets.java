package dev.routebook.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages' own files, gathered for a page that has no server to fetch them from. */
final class Assets {
    static final String SHELL = "/assets/shell.html";
    /** Preact's hooks import it by this name, which the shell's import map explains. */
    static final String PREACT = "preact";

    private static final Pattern IMPORT_MAP = Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>");
    private static final Pattern STYLESHEET = Pattern.compile("rel=\"stylesheet\" href=\"([^\"]+)\"");
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .*|export .*|\\}) from '([^']+)';$");

    private Assets() {}

    static String styles() throws IOException {
        StringBuilder styles = new StringBuilder();
        for (Matcher link = STYLESHEET.matcher(read(SHELL)); link.find(); ) {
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

    /** The shell's only inline script. */
    static String importMap() throws IOException {
        return IMPORT_MAP
                .matcher(read(SHELL))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** How a Content-Security-Policy lets one inline script or style through. */
    static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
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
