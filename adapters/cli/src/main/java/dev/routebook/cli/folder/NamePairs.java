package dev.routebook.cli.folder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Pairs files whose paths differ only in words such as "request" and "response". It opens none. */
public final class NamePairs {
    /** Between letters, only a capital after a small letter starts a word. */
    private static final String EDGE = "(?:(?<!\\p{L})|(?!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))";

    private static final Pattern ROLE = Pattern.compile(
            EDGE + "(?i:(request|req|input|scenario|problem)|response|resp|res|output|solution|result)(?i:s)?" + EDGE);
    private static final Pattern COPY = Pattern.compile("(?i) ?\\(\\d+\\)|( -)? copy( \\d+)?");

    /** No name has this character. */
    private static final String BLANK = "\0";

    public record Pair(FoundFile response, FoundFile request) {}

    /** @param rest the path without the word that tells the role */
    private record Reading(String rest, boolean isRequest) {
        Reading {
            rest = rest.toLowerCase(Locale.ROOT);
        }
    }

    private final List<Pair> pairs = new ArrayList<>();
    private final List<FoundFile> left;

    private NamePairs(List<FoundFile> files) {
        left = new ArrayList<>(files);
    }

    public static NamePairs of(List<FoundFile> files) {
        NamePairs names = new NamePairs(files);
        names.pairBy(NamePairs::withinFolder);
        names.pairBy(NamePairs::acrossFolders);
        return names;
    }

    public List<Pair> pairs() {
        return pairs;
    }

    public List<FoundFile> left() {
        return left;
    }

    /** The path that "response (1).json" or "response - Copy.json" is a copy of, and for any other file its own. */
    public static String original(FoundFile file) {
        return file.folder() + COPY.matcher(file.name()).replaceAll("");
    }

    static boolean saysRequest(String name) {
        return ROLE.matcher(name).results().anyMatch(NamePairs::isRequest);
    }

    private void pairBy(Function<FoundFile, List<Reading>> readings) {
        Map<Reading, List<FoundFile>> groups = new LinkedHashMap<>();
        for (FoundFile file : left) {
            for (Reading reading : readings.apply(file)) {
                groups.computeIfAbsent(reading, first -> new ArrayList<>()).add(file);
            }
        }
        Set<FoundFile> paired = new HashSet<>();
        groups.forEach((reading, responses) -> {
            List<FoundFile> requests = groups.getOrDefault(new Reading(reading.rest(), true), List.of());
            if (!reading.isRequest() && requests.size() == 1 && !paired.contains(requests.get(0))) {
                for (FoundFile response : responses) {
                    if (paired.add(response)) {
                        pairs.add(new Pair(response, requests.get(0)));
                        paired.add(requests.get(0));
                    }
                }
            }
        });
        left.removeAll(paired);
    }

    /** Any of the words may be the one that tells, as in "request-scenario-2.json". */
    private static List<Reading> withinFolder(FoundFile file) {
        String name = FileNames.withoutForm(file.name());
        return ROLE.matcher(name)
                .results()
                .map(word -> new Reading(
                        file.folder() + name.substring(0, word.start()) + BLANK + name.substring(word.end()),
                        isRequest(word)))
                .toList();
    }

    /** As "requests/monday.json" and "responses/monday.json". The last word tells. */
    private static List<Reading> acrossFolders(FoundFile file) {
        String path = file.folder() + FileNames.withoutForm(file.name());
        return ROLE
                .matcher(path)
                .results()
                .reduce((earlier, later) -> later)
                .map(word -> new Reading(ROLE.matcher(path).replaceAll(BLANK), isRequest(word)))
                .stream()
                .toList();
    }

    private static boolean isRequest(MatchResult word) {
        return word.group(1) != null;
    }
}
