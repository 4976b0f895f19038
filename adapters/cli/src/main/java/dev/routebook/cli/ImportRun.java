package dev.routebook.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.routebook.cli.client.Body;
import dev.routebook.cli.folder.BadFile;
import dev.routebook.cli.folder.Content;
import dev.routebook.cli.folder.FileNames;
import dev.routebook.cli.folder.FoundFile;
import dev.routebook.cli.folder.NamePairs;
import dev.routebook.cli.folder.NamePairs.Pair;
import dev.routebook.cli.folder.Requests;
import dev.routebook.formats.archive.NamedFile;
import dev.routebook.formats.input.Bytes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** Sends the pairs that names tell of, then the files that are whole, then the pairs that only content tells of. */
final class ImportRun {
    private static final int MOST_NAMED = 3;

    private final Sender sender;
    private final Tally tally;
    private final Set<FoundFile> unpaired = inOrder();
    private final Set<FoundFile> responses = inOrder();
    private final Set<FoundFile> requests = inOrder();
    private final Requests search = new Requests();

    ImportRun(Sender sender, Tally tally) {
        this.sender = sender;
        this.tally = tally;
    }

    void send(List<FoundFile> files) {
        NamePairs names = NamePairs.of(files);
        unpaired.addAll(names.left());
        try (Workers workers = new Workers()) {
            workers.forEach(names.pairs(), pair -> attempt(pair.response(), () -> sendNamed(pair)));
            workers.forEach(unpaired, file -> attempt(file, () -> sendIfWhole(file)));

            Map<String, List<FoundFile>> byFolder = requests.stream().collect(groupingBy(FoundFile::folder));
            Map<String, FoundFile> byOriginal = new HashMap<>();
            names.pairs().stream()
                    .filter(pair -> !unpaired.contains(pair.request()))
                    .forEach(pair -> byOriginal.put(pair.response().id(), pair.request()));
            workers.forEach(
                    responses,
                    file -> attempt(
                            file,
                            () -> sendMatched(
                                    file,
                                    byFolder.getOrDefault(file.folder(), List.of()),
                                    byOriginal.get(NamePairs.original(file)))));
        }
        requests.stream()
                .filter(request -> !tally.isSettled(request))
                .forEach(
                        request -> tally.failed(
                                request.path(),
                                "This request has no response. Put that beside it, as NAME.response.json for NAME.request.json."));
    }

    private void attempt(FoundFile file, Runnable work) {
        try {
            work.run();
        } catch (BadFile bad) {
            tally.failed(file.path(), bad.path().equals(file.path()) ? bad.reason() : bad.path() + ": " + bad.reason());
        } catch (OutOfMemoryError exhausted) {
            tally.failed(file.path(), "It needs more memory than Java has. Allow more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    private void sendNamed(Pair pair) {
        try {
            sendPair(pair.response(), pair.request());
        } catch (BadFile refused) {
            Content response = contentOr(Content.RESPONSE, pair.response());
            if (response == Content.RESPONSE && contentOr(Content.REQUEST, pair.request()) == Content.REQUEST) {
                tally.accountedFor(pair.request());
                throw refused;
            }
            // The names misled, as when "output.json" holds its own request.
            unpaired.addAll(List.of(pair.response(), pair.request()));
            if (response != Content.PLAN) {
                return;
            }
        }
        tally.accountedFor(pair.request());
    }

    /** A damaged file may well be what its name says. */
    private static Content contentOr(Content named, FoundFile file) {
        try {
            return Content.of(file, file.bytes());
        } catch (BadFile damaged) {
            return named;
        }
    }

    private void sendIfWhole(FoundFile file) {
        Bytes bytes;
        Content content;
        try {
            bytes = file.bytes();
            content = Content.of(file, bytes);
        } catch (BadFile bad) {
            if (FileNames.promisesPlan(file.name())) {
                throw bad;
            }
            tally.passedOver(file);
            return;
        }
        switch (content) {
            case PLAN -> sendPlan(file, Body.of(bytes), null);
            case ROUTE -> sendRoute(file, Body.of(bytes));
            case RESPONSE -> responses.add(file);
            case REQUEST -> requests.add(file);
            case OTHER -> {
                tally.passedOver(file);
                tally.remark(file, "Passed over: it holds no plan of Google's or VROOM's.");
            }
        }
    }

    /** @param ofOriginal the request of the response that this one is named as a copy of */
    private void sendMatched(FoundFile response, List<FoundFile> candidates, @Nullable FoundFile ofOriginal) {
        List<FoundFile> fitting = search.fitting(response, candidates);
        if (fitting.isEmpty() && ofOriginal != null) {
            fitting = search.fitting(response, List.of(ofOriginal));
        }
        fitting.forEach(tally::accountedFor);
        if (fitting.isEmpty()) {
            if (sendPlan(response, Body.of(response.bytes()), null)) {
                tally.remark(response, "No request in its folder fits this response, so it goes without one.");
            }
        } else if (Requests.areCopies(fitting)) {
            sendPair(response, fitting.get(0));
        } else {
            throw new BadFile(
                    response.path(),
                    fitting.size() + " requests fit this response: "
                            + fitting.stream()
                                    .limit(MOST_NAMED)
                                    .map(FoundFile::name)
                                    .collect(joining(", "))
                            + (fitting.size() > MOST_NAMED ? " and others" : "")
                            + ". Name the pair NAME.request.json and NAME.response.json.");
        }
    }

    private void sendPair(FoundFile response, FoundFile request) {
        Body form = Body.form(
                new NamedFile(response.name(), response.bytes()), new NamedFile(request.name(), request.bytes()));
        sendPlan(response, form, request);
    }

    private boolean sendPlan(FoundFile file, Body body, @Nullable FoundFile request) {
        boolean isNew = sender.send(file, body, false);
        if (isNew) {
            tally.storedPlan(file, request);
        } else {
            tally.present(file);
        }
        return isNew;
    }

    private void sendRoute(FoundFile file, Body body) {
        if (sender.send(file, body, true)) {
            tally.storedRoute(file);
        } else {
            tally.present(file);
        }
    }

    private static Set<FoundFile> inOrder() {
        return new ConcurrentSkipListSet<>(Comparator.comparing(FoundFile::path));
    }
}
