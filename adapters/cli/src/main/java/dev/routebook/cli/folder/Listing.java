package dev.routebook.cli.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** The files under some folders that may hold a plan or a request. Links are followed, but nothing is listed twice. */
public final class Listing {
    private final List<FoundFile> files = new ArrayList<>();
    private final List<BadFile> unreadable = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    /** Followed last, so that a file has the same id wherever a link such as "latest" points today. */
    private final Queue<FoundFile> links = new ArrayDeque<>();

    private int others;

    private Listing() {}

    /** @throws BadFile if one of those given is no folder, or two have the same name */
    public static Listing of(List<Path> folders) {
        Listing listing = new Listing();
        Map<String, Path> named = new HashMap<>();
        for (Path folder : folders) {
            Path real = realFolder(folder);
            Path name = folder.toAbsolutePath().normalize().getFileName();
            String id = name == null ? "" : composed(name);
            Path namesake = named.putIfAbsent(id, real);
            if (namesake != null && !namesake.equals(real)) {
                throw new BadFile(
                        folder,
                        "It has the same name as " + namesake
                                + ", so their files' ids could clash. Import a folder that holds both.");
            }
            listing.add(new FoundFile(folder, id), real);
        }
        while (!listing.links.isEmpty()) {
            listing.follow(listing.links.remove());
        }
        return listing;
    }

    public List<FoundFile> files() {
        return files;
    }

    public List<BadFile> unreadable() {
        return unreadable;
    }

    /** How many files are plainly no plan. Clutter isn't counted. */
    public int others() {
        return others;
    }

    private static Path realFolder(Path folder) {
        try {
            Path real = folder.toRealPath();
            if (!Files.isDirectory(real)) {
                throw new BadFile(folder, "It isn't a folder. Give the folder that holds it.");
            }
            return real;
        } catch (IOException fault) {
            throw BadFile.of(folder, fault);
        }
    }

    private void add(FoundFile entry, Path real) {
        boolean isNew = seen.add(real);
        if (Files.isDirectory(real)) {
            if (isNew) {
                addEntries(entry, real);
            }
        } else if (!FileNames.mayBePlan(entry.name()) || isSpecial(real)) {
            others++;
        } else if (isNew || NamePairs.saysRequest(entry.name())) {
            // Many responses may each have a link to one request.
            files.add(entry);
        }
    }

    /** Reading a pipe would never end. */
    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private void addEntries(FoundFile folder, Path real) {
        for (Path path : entries(folder.path())) {
            Path name = path.getName(path.getNameCount() - 1);
            if (FileNames.isClutter(name.toString())) {
                continue;
            }
            FoundFile entry = new FoundFile(path, folder.id() + "/" + composed(name));
            if (Files.isSymbolicLink(path)) {
                links.add(entry);
            } else {
                add(entry, real.resolve(name));
            }
        }
    }

    private List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException fault) {
            unreadable.add(BadFile.of(folder, fault));
        } catch (UncheckedIOException fault) {
            unreadable.add(new BadFile(folder, "It can't be listed to its end: " + fault.getMessage()));
        }
        return List.of();
    }

    private void follow(FoundFile link) {
        try {
            Path real = link.path().toRealPath();
            // A link to a folder above would bring in all that lies beside the one given.
            if (!link.path().resolveSibling(".").toRealPath().startsWith(real)) {
                add(link, real);
            }
        } catch (IOException broken) {
            if (FileNames.promisesPlan(link.name())) {
                // Reading it will fail, and so keep its partner from being stored alone.
                files.add(link);
            } else {
                others++;
            }
        }
    }

    /** macOS spells an accent as a character of its own. */
    private static String composed(Path name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC);
    }
}
