package dev.routebook.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.routebook.domain.route.Spans;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * How rows are spelt. A cell is {@code null}, a text, a number, a truth value, a duration in seconds, a time in UTC, or
 * anything else by its name. A list or a map is one text of JSON.
 */
public enum TableFormat {
    NDJSON("application/x-ndjson"),
    CSV("text/csv; charset=utf-8");

    private static final JsonMapper JSON = new JsonMapper();

    /** Always as many digits, so that no reader takes a column for text. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

    public interface Rows extends Flushable {
        void add(List<? extends @Nullable Object> cells) throws IOException;
    }

    private final String mediaType;

    TableFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public Rows begin(List<String> columns, OutputStream out) throws IOException {
        return this == CSV ? csv(columns, out) : lines(columns, out);
    }

    private static Rows csv(List<String> columns, OutputStream out) throws IOException {
        CSVPrinter heading = CsvText.printerOn(out);
        heading.printRecord(columns);
        heading.flush();
        StringBuilder line = new StringBuilder();
        return new Rows() {
            @Override
            public void add(List<? extends @Nullable Object> cells) throws IOException {
                line.setLength(0);
                for (int i = 0; i < cells.size(); i++) {
                    Object cell = cells.get(i);
                    Object plain = plain(cell);
                    // Only users' text needs quotes or a guard.
                    if (cell instanceof String || cell instanceof Map<?, ?> || cell instanceof List<?>) {
                        CSVFormat.RFC4180.print(CsvText.asText(String.valueOf(plain)), line, i == 0);
                    } else {
                        line.append(i == 0 ? "" : ",")
                                .append(
                                        plain == null
                                                ? ""
                                                : plain instanceof BigDecimal number ? number.toPlainString() : plain);
                    }
                }
                out.write(line.append("\r\n").toString().getBytes(UTF_8));
            }

            @Override
            public void flush() throws IOException {
                out.flush();
            }
        };
    }

    private static Rows lines(List<String> columns, OutputStream out) throws IOException {
        JsonGenerator json = JSON.getFactory()
                .createGenerator(out)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .setRootValueSeparator(null);
        List<SerializedString> names =
                columns.stream().map(SerializedString::new).toList();
        return new Rows() {
            @Override
            public void add(List<? extends @Nullable Object> cells) throws IOException {
                json.writeStartObject();
                for (int i = 0; i < cells.size(); i++) {
                    json.writeFieldName(names.get(i));
                    Object plain = plain(cells.get(i));
                    if (plain instanceof BigDecimal number) {
                        json.writeNumber(number);
                    } else if (plain instanceof Number whole) {
                        json.writeNumber(whole.longValue());
                    } else if (plain instanceof Boolean truth) {
                        json.writeBoolean(truth);
                    } else {
                        json.writeString((String) plain);
                    }
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }

            @Override
            public void flush() throws IOException {
                json.flush();
            }
        };
    }

    public static @Nullable Object plain(@Nullable Object cell) {
        if (cell == null
                || cell instanceof String
                || cell instanceof Boolean
                || cell instanceof Integer
                || cell instanceof Long) {
            return cell;
        }
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number);
        }
        if (cell instanceof Duration span) {
            return Spans.seconds(span).stripTrailingZeros();
        }
        if (cell instanceof Instant time) {
            return TIME.format(time);
        }
        return cell instanceof Map<?, ?> || cell instanceof List<?>
                ? Uncheck.get(() -> JSON.writeValueAsString(cell))
                : cell.toString();
    }
}
