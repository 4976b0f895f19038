package dev.routebook.formats.details;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.formats.input.BatchedMemory;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Place;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.Rfc3339;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads orders' details from a CSV, as a shop or a spreadsheet saves it. Its header is the first row that says which column names the order. */
public final class DetailsCsv {
    private static final String INDEX = "shipmentindex";
    private static final String LABEL = "shipmentlabel";
    private static final String DELIMITERS = ",;\t|";
    private static final int MOST_ROWS_ABOVE = 50;
    private static final int HEAP_PER_BYTE = 12;
    private static final int HEAP_PER_ROW = 600;

    private static final Set<String> KNOWN = Set.of(
            INDEX,
            LABEL,
            "reference",
            "name",
            "address",
            "phone",
            "email",
            "instructions",
            "pickupname",
            "pickupaddress",
            "pickupphone",
            "pickupemail",
            "pickupinstructions",
            "barcodes",
            "requires",
            "hasgoods",
            "slotstart",
            "slotend");

    /** How spreadsheets, and Routebook's own exports, keep a cell from being taken for a number or a formula. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'([-+=@\\d].*)", Pattern.DOTALL);

    private static final Pattern SHORTENED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d", Pattern.CASE_INSENSITIVE);

    private final List<String> header;
    private final Map<String, Integer> columns = new HashMap<>();
    private List<String> cells = List.of();
    private int line;

    private DetailsCsv(List<String> header, int line) {
        this.header = header;
        this.line = line;
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < header.size(); column++) {
            String name = folded(header.get(column));
            boolean isKnown = KNOWN.contains(name);
            if (!header.get(column).isEmpty() && !seen.add(isKnown ? name : header.get(column))) {
                throw refuse(column, "The header has this column twice. Keep one.");
            }
            if (isKnown) {
                columns.put(name, column);
            }
        }
    }

    /** @param text in UTF-8 */
    public static boolean isOne(Bytes text) {
        return formatOf(text).isPresent();
    }

    /** @param text in UTF-8 */
    public static List<SentDetails> read(Bytes text, Memory memory) {
        CSVFormat format = formatOf(text)
                .orElseThrow(
                        () -> new Unreadable(
                                "This is neither {\"details\": […]} nor a CSV whose header has a column shipmentLabel or shipmentIndex. Give that name to the column that says which order a row is for."));
        memory.reserve((long) HEAP_PER_BYTE * text.length());
        Memory batched = new BatchedMemory(memory);
        List<SentDetails> rows = new ArrayList<>();
        DetailsCsv table = null;
        int line = 1;
        try (CSVParser parser = open(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(DetailsCsv::unguarded).toList();
                if (table == null) {
                    table = isHeader(record) ? new DetailsCsv(cells, line) : null;
                } else if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(table.header)) {
                    Cells.requireRoom(rows.size());
                    batched.reserve(HEAP_PER_ROW);
                    rows.add(table.row(cells, line));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw Unreadable.at(
                    new Place(line, 1, ""),
                    "A cell of this row begins with a quote, and doesn't end with one. Within quotes, write a quote twice.");
        }
        return rows;
    }

    private static Optional<CSVFormat> formatOf(Bytes text) {
        return DELIMITERS
                .chars()
                .mapToObj(delimiter -> CSVFormat.RFC4180
                        .builder()
                        .setDelimiter((char) delimiter)
                        .setIgnoreSurroundingSpaces(delimiter != '\t')
                        .get())
                .filter(format -> headerWidth(text, format) > 0)
                .max(Comparator.comparingInt(format -> headerWidth(text, format)));
    }

    /** 0 if there is no header. */
    private static int headerWidth(Bytes text, CSVFormat format) {
        // A title is no CSV, and another delimiter's rows aren't this one's.
        try (CSVParser parser = open(
                text.first(1 << 16),
                format.builder().setTrailingData(true).setLenientEof(true).get())) {
            return parser.stream()
                    .limit(MOST_ROWS_ABOVE)
                    .filter(DetailsCsv::isHeader)
                    .findFirst()
                    .map(CSVRecord::size)
                    .orElse(0);
        } catch (IOException | UncheckedIOException broken) {
            return 0;
        }
    }

    private static CSVParser open(Bytes text, CSVFormat format) throws IOException {
        return format.parse(new InputStreamReader(text.stream(), UTF_8));
    }

    private static boolean isHeader(CSVRecord record) {
        return record.stream().map(DetailsCsv::folded).anyMatch(name -> name.equals(INDEX) || name.equals(LABEL));
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}_.\\-]", "")
                .replaceFirst("^(slot(?:start|end))time$", "$1");
    }

    private static String unguarded(String cell) {
        String plain = Cells.plain(cell);
        Matcher guarded = plain.startsWith("=") || plain.startsWith("'") ? GUARDED.matcher(plain) : null;
        return guarded != null && guarded.matches() ? requireNonNullElse(guarded.group(1), guarded.group(2)) : plain;
    }

    private SentDetails row(List<String> row, int number) {
        cells = row;
        line = number;
        Integer index = index();
        String label = cell(LABEL);
        if (index == null && label.isEmpty()) {
            throw refuse(
                    columnOf(columns.containsKey(LABEL) ? LABEL : INDEX),
                    "This row doesn't say which order it is for. Fill this cell in, or delete the row.");
        }
        Details details = new Details(
                number("reference"),
                contact(""),
                contact("pickup"),
                listed("barcodes", "[;,|\\n]")
                        .map(code ->
                                Cells.within(unshortened(code, "barcodes"), Details.LONGEST_LINE, refusal("barcodes")))
                        .toList(),
                listed("requires", "[;,|\\s]")
                        .map(name -> Cells.requirement(name, refusal("requires")))
                        .toList(),
                hasGoods(),
                attributes());
        return new SentDetails(
                index,
                label.isEmpty() ? null : label,
                Cells.checked(details, cause -> refuse(0, cause)),
                stored -> Cells.checked(over(stored, details), cause -> Unreadable.at(new Place(number, 1, ""), cause)),
                Cells.slot(
                        time("slotstart"),
                        time("slotend"),
                        refusal(columns.containsKey("slotend") ? "slotend" : "slotstart")),
                false,
                () -> number,
                "");
    }

    /** An empty cell clears a detail, and a column that the file lacks leaves it. */
    private Details over(Details stored, Details sent) {
        Map<String, String> attributes = new LinkedHashMap<>(stored.attributes());
        header.forEach(attributes::remove);
        attributes.putAll(sent.attributes());
        return new Details(
                sourceOf("reference", stored, sent).reference(),
                over("", stored.contact(), sent.contact()),
                over("pickup", stored.pickup(), sent.pickup()),
                sourceOf("barcodes", stored, sent).barcodes(),
                sourceOf("requires", stored, sent).requires(),
                sourceOf("hasgoods", stored, sent).hasGoods(),
                attributes);
    }

    private Contact over(String prefix, Contact stored, Contact sent) {
        return new Contact(
                sourceOf(prefix + "name", stored, sent).name(),
                sourceOf(prefix + "address", stored, sent).address(),
                sourceOf(prefix + "phone", stored, sent).phone(),
                sourceOf(prefix + "email", stored, sent).email(),
                sourceOf(prefix + "instructions", stored, sent).instructions());
    }

    private <T> T sourceOf(String column, T stored, T sent) {
        return columns.containsKey(column) ? sent : stored;
    }

    private Contact contact(String prefix) {
        return new Contact(
                text(prefix + "name", Details.LONGEST_LINE),
                text(prefix + "address", Details.LONGEST_TEXT),
                number(prefix + "phone"),
                text(prefix + "email", Details.LONGEST_LINE),
                text(prefix + "instructions", Details.LONGEST_TEXT));
    }

    private @Nullable Integer index() {
        String cell = cell(INDEX);
        if (!cell.isEmpty() && !cell.matches("\\d{1,9}([.,]0{1,2})?")) {
            throw refusal(INDEX).apply(Unreadable.quote(cell) + " isn't a whole number from 0.");
        }
        return cell.isEmpty() ? null : Integer.valueOf(cell.replaceFirst("[.,].*", ""));
    }

    private @Nullable Boolean hasGoods() {
        return switch (cell("hasgoods").toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default ->
                throw refusal("hasgoods").apply(Unreadable.quote(cell("hasgoods")) + " is neither true nor false.");
        };
    }

    private @Nullable Instant time(String name) {
        try {
            return cell(name).isEmpty() ? null : Rfc3339.parse(cell(name));
        } catch (DateTimeException wrong) {
            throw refusal(name).apply(String.valueOf(wrong.getMessage()));
        }
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            int column = i;
            if (cells.get(i).isEmpty() || columns.containsValue(i)) {
                continue;
            }
            if (i >= header.size()) {
                throw refuse(
                        i,
                        "This row has more cells than the header. Put quotes around a cell that holds the delimiter.");
            }
            // A column with no name, such as a spreadsheet's own numbering, says nothing of the order.
            if (!header.get(i).isEmpty()) {
                attributes.put(
                        Cells.within(header.get(i), Details.LONGEST_LINE, cause -> refuse(column, cause)),
                        Cells.within(cells.get(i), Details.LONGEST_TEXT, cause -> refuse(column, cause)));
            }
        }
        return attributes;
    }

    private Stream<String> listed(String name, String separator) {
        return cell(name).isEmpty()
                ? Stream.empty()
                : Stream.of(cell(name).split(separator, -1)).map(String::strip).filter(item -> !item.isEmpty());
    }

    private String number(String name) {
        return unshortened(text(name, Details.LONGEST_LINE), name);
    }

    private String unshortened(String text, String name) {
        if (text.indexOf('+') > 0 && SHORTENED_NUMBER.matcher(text).matches()) {
            throw refusal(name)
                    .apply("A spreadsheet has shortened a number to " + text
                            + ", and its last digits are lost. Format the column as text, and fill it in again.");
        }
        return text;
    }

    private String text(String name, int most) {
        return cell(name).length() <= most ? cell(name) : Cells.within(cell(name), most, refusal(name));
    }

    private String cell(String name) {
        int column = columnOf(name);
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    private int columnOf(String name) {
        return columns.getOrDefault(name, -1);
    }

    private Function<String, Unreadable> refusal(String name) {
        return cause -> refuse(columnOf(name), cause);
    }

    private Unreadable refuse(int column, String cause) {
        return Unreadable.at(
                new Place(
                        line, column + 1, column < header.size() ? StringUtils.abbreviate(header.get(column), 80) : ""),
                cause);
    }
}
