package dev.routebook.formats.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.recompute.Reconversion;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.formats.archive.NamedFile;
import dev.routebook.formats.archive.Unpacker;
import dev.routebook.formats.details.DetailsCsv;
import dev.routebook.formats.details.DetailsJson;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.json.Holdings;
import dev.routebook.formats.json.JsonReader;
import dev.routebook.formats.json.ReportReader;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.edit.DriverReportReader;
import dev.routebook.formats.json.edit.EditReader;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.convert.Conversion;
import dev.routebook.formats.textformat.TextFormat;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a body. Its content decides how, not the type that it was sent as. */
public final class UploadReader {
    private static final Pattern MAY_BE_DETAILS =
            Pattern.compile("(?i)[^{]{0,8}\\s*\\{\\s*\"details\"|[^{]*shipment.?.?(index|label)");

    private final Limits limits;
    private final Memory memory;
    private final @Nullable TimeOrigin timeOrigin;

    public UploadReader(Limits limits, Memory memory) {
        this(limits, memory, null);
    }

    /** @param timeOrigin what VROOM's seconds count from, if that is stated */
    public UploadReader(Limits limits, Memory memory, @Nullable TimeOrigin timeOrigin) {
        this.limits = limits;
        this.memory = memory;
        this.timeOrigin = timeOrigin;
    }

    /**
     * Reads a response that is to be kept, with its request if there is one.
     *
     * @throws Unreadable if the body holds something else
     * @throws TooLarge if it is over a limit
     */
    public Upload.OfPlan plan(Bytes body) {
        Remarks remarks = new Remarks();
        Holdings holdings = holdings(body, remarks);
        VroomOutput output = holdings.output();
        if (timeOrigin == null
                && output != null
                && output.steps().anyMatch(VroomOutput.Step::isTask)
                && output.steps().noneMatch(step -> TimeOrigin.isDate(step.arrival()))) {
            remarks.notes.addFromReading(
                    Code.TIME_ORIGIN,
                    "VROOM's times aren't dates, so this plan is set in 1970. Store it with timeOrigin, the day or the time that they count from.");
        }
        if (upload(holdings, remarks) instanceof Upload.OfPlan plan) {
            return plan;
        }
        throw new Unreadable(
                "This is a single route, not a whole response. Post it to /v1/routes, or wrap it as {\"routes\": [...]}.");
    }

    /** Reads one route. {@code {}} is the unused route of vehicle 0. */
    public Upload.OfRoute route(Bytes body) {
        Remarks remarks = new Remarks();
        Holdings holdings = holdings(body, remarks);
        if (holdings.isEmpty()) {
            return new Upload.OfRoute(
                    StoredJson.route("{}".getBytes(UTF_8), memory), remarks.notes.toFindings(), remarks.offset());
        }
        if (upload(holdings, remarks) instanceof Upload.OfRoute route) {
            return route;
        }
        throw new Unreadable(
                "This is a whole response, not a single route. Post it to /v1/plans, or send one of its routes.");
    }

    public Upload either(Bytes body) {
        Remarks remarks = new Remarks();
        return upload(holdings(body, remarks), remarks);
    }

    /** Reads a plan with the request in another file, in place of any that it holds itself. */
    public Upload either(Bytes body, NamedFile request) {
        Remarks remarks = new Remarks();
        Holdings answer = holdings(body, remarks);
        Holdings asked = request.read(bytes -> withRequest(holdings(bytes, remarks)));
        return upload(answer.withRequestOf(asked), remarks);
    }

    /** Reads whatever a file holds, even a request alone, to learn what it is and what it belongs with. */
    public Holdings holdings(Bytes body) {
        return holdings(body, new Remarks());
    }

    /** Reads a report from the road. An empty body is no news, like {@code {}}. */
    public Delay report(Bytes body) {
        Bytes text = text(body);
        return isBlank(text) ? Delay.NONE : ReportReader.read(JsonText.of(text));
    }

    /**
     * Reads a request. A response that comes with it, as in a saved pair, is passed over.
     *
     * @param kept the files of the plan that it is for, which are asked for only if it is VROOM's input
     */
    public RequestUpload request(Bytes body, Supplier<Optional<VroomOriginal>> kept) {
        Remarks remarks = new Remarks();
        Holdings holdings = withRequest(holdings(body, remarks));
        VroomInput input = holdings.input();
        if (input == null) {
            Contents.SentRequest request = requireNonNull(holdings.google().request());
            return new RequestUpload(request.model(), request.json(), remarks.notes.toFindings(), null);
        }
        VroomOriginal files = kept.get()
                .orElseThrow(
                        () -> new Unreadable(
                                "This is VROOM's input, and this plan doesn't have VROOM's output as it was sent. Store both as a new plan."));
        Conversion after =
                Conversion.of(files.withInput(input.json()), ReadBudget.forStored(memory), memory, remarks.notes);
        return new RequestUpload(
                requireNonNull(after.request()),
                after.requestJson(),
                remarks.notes.toFindings(),
                new Reconversion(
                        after.original(), Conversion.ofStored(files, memory).plan(), after.plan()));
    }

    /** @param text as {@link #text} gives it */
    public Operations operations(Bytes text) {
        return EditReader.operations(JsonText.of(text), limits, memory);
    }

    public List<SentReport> driverReports(Bytes body) {
        return DriverReportReader.read(JsonText.of(text(body)), limits, memory);
    }

    /** Reads orders' details, from JSON or a CSV, packed as a plan may be. */
    public List<SentDetails> details(Bytes body) {
        List<NamedFile> files = Unpacker.unpack(body, limits, memory);
        if (files.size() > 1) {
            throw new Unreadable("There are several files. Send one, with the orders' details.");
        }
        return files.get(0).read(file -> {
            Bytes text = text(file);
            if (isBlank(text)) {
                throw new Unreadable("The body is empty. With curl, send a file as --data-binary @FILE.");
            }
            return isJson(text) ? DetailsJson.document(open(text)) : DetailsCsv.read(text, memory);
        });
    }

    public SuggestionQuery question(Bytes body) {
        return EditReader.question(JsonText.of(text(body)), limits, memory);
    }

    /** Any text, inflated if it is gzip, as UTF-8 with no byte order mark. */
    public Bytes text(Bytes body) {
        return TextDecoder.toUtf8(Unpacker.inflateIfGzip(body, limits, memory), memory, new Notes(0));
    }

    private Holdings holdings(Bytes body, Remarks remarks) {
        List<NamedFile> files = new ArrayList<>(Unpacker.unpack(body, limits, memory));
        Optional<NamedFile> details = files.size() == 1
                ? Optional.empty()
                : files.stream().filter(file -> file.read(this::holdsDetails)).findFirst();
        details.ifPresent(files::remove);
        if (files.size() > 2) {
            throw Unpacker.tooMany(files);
        }
        return holdings(files, remarks)
                .withDetails(details.map(file -> file.read(this::details)).orElse(List.of()));
    }

    private boolean holdsDetails(Bytes file) {
        // A plan's file is told by its first lines, so that a large one is decoded only once.
        String head = file.first(1 << 16).toString(ISO_8859_1).replace("\0", "");
        if (!MAY_BE_DETAILS.matcher(head).lookingAt()) {
            return false;
        }
        Bytes text = text(file);
        return isJson(text) ? DetailsJson.isAlone(open(text)) : !TextFormat.isOne(text) && DetailsCsv.isOne(text);
    }

    private Cursor open(Bytes text) {
        return new Cursor(JsonText.of(text), ReadBudget.forUpload(limits, memory));
    }

    private static boolean isJson(Bytes text) {
        return text.first(1 << 10).toString(ISO_8859_1).matches("(?s)\\s*(\\{|\\[\\s*[{\\]]).*");
    }

    private Holdings holdings(List<NamedFile> files, Remarks remarks) {
        Holdings first = holdings(files.get(0), remarks);
        if (files.size() == 1) {
            return first;
        }
        Holdings second = holdings(files.get(1), remarks);
        String both = Unreadable.quote(files.get(0).name()) + " and "
                + Unreadable.quote(files.get(1).name());
        if (first.isEmpty() || second.isEmpty()) {
            throw new Unreadable("The document is empty: it has no \"routes\" and no \"model\".")
                    .in(files.get(first.isEmpty() ? 0 : 1).name());
        }
        if (first.hasRequest() && second.hasRequest()) {
            throw new Unreadable(both + " each hold a request. Send one, with its response.");
        }
        if (first.hasAnswer() && second.hasAnswer()) {
            throw new Unreadable(both + " each hold a response. Send them one at a time.");
        }
        return first.hasAnswer() ? first.withRequestOf(second) : second.withRequestOf(first);
    }

    private Holdings holdings(NamedFile file, Remarks remarks) {
        return file.read(bytes -> JsonReader.holdings(
                json(TextDecoder.toUtf8(bytes, memory, remarks.notes)),
                limits,
                memory,
                remarks.notes,
                remarks::timesUse));
    }

    private static Holdings withRequest(Holdings holdings) {
        if (!holdings.hasRequest()) {
            throw new Unreadable(
                    "There is no request here: it has no \"model\". Send the request that the plan was solved from.");
        }
        return holdings;
    }

    private JsonText json(Bytes text) {
        if (isBlank(text)) {
            throw new Unreadable("The body is empty. With curl, send a file as --data-binary @FILE.");
        }
        if (TextFormat.isOne(text)) {
            return TextFormat.toJson(text, limits, memory);
        }
        Lookalikes.refuseIfOtherText(text);
        return JsonText.of(text);
    }

    private Upload upload(Holdings holdings, Remarks remarks) {
        Contents contents =
                holdings.converted(requireNonNullElse(timeOrigin, TimeOrigin.EPOCH), limits, memory, remarks.notes);
        if (holdings.output() != null
                && timeOrigin != null
                && timeOrigin.zone() instanceof ZoneOffset offset
                && !offset.equals(ZoneOffset.UTC)) {
            remarks.timesUse(offset);
        }
        if (contents.plan() != null) {
            return new Upload.OfPlan(
                    contents.plan(),
                    contents.request(),
                    remarks.notes.toFindings(),
                    contents.vroom(),
                    remarks.offset(),
                    holdings.details(),
                    contents.taskIds());
        }
        if (contents.route() == null) {
            throw new Unreadable(
                    contents.request() == null
                            ? "The document is empty: it has no \"routes\"."
                            : "This is a request, without its response. Send the solver's response, or both as {\"request\": …, \"response\": …}.");
        }
        if (contents.request() != null) {
            throw new Unreadable(
                    "A request goes with a whole response, not a single route. Wrap the route as {\"routes\": [...]}.");
        }
        return new Upload.OfRoute(contents.route(), remarks.notes.toFindings(), remarks.offset());
    }

    private static boolean isBlank(Bytes text) {
        return IntStream.range(text.start(), text.end()).allMatch(i -> " \t\r\n".indexOf(text.array()[i]) >= 0);
    }
}
