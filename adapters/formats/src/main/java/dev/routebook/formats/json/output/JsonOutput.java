package dev.routebook.formats.json.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.routebook.domain.route.Spans;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/** Buffers JSON's punctuation and scalars as UTF-8. The usual ones are written in place, without a String. */
public abstract class JsonOutput implements AutoCloseable {
    private static final int MAX_SCALAR = 40;
    private static final int SECONDS_A_DAY = 86_400;

    private final OutputStream out;
    private final byte[] buffer = new byte[2048];
    private int length;
    private boolean needsComma;
    /** A route's times share a date or two. */
    private long lastDay = Long.MIN_VALUE;

    private byte[] lastDate = {};

    JsonOutput(OutputStream out) {
        this.out = out;
    }

    final void begin(char bracket) throws IOException {
        comma();
        buffer[length++] = (byte) bracket;
        needsComma = false;
    }

    final void end(char bracket) throws IOException {
        makeRoom();
        buffer[length++] = (byte) bracket;
        needsComma = true;
    }

    final void name(WrittenField field) throws IOException {
        comma();
        append(field.prefix());
        needsComma = false;
    }

    final void name(String key) throws IOException {
        string(key);
        end(':');
        needsComma = false;
    }

    final void raw(byte[] json) throws IOException {
        comma();
        append(json);
    }

    final void string(String text) throws IOException {
        comma();
        buffer[length++] = '"';
        if (!appendIfPlain(text)) {
            append(JsonStringEncoder.getInstance().quoteAsUTF8(text));
        }
        end('"');
    }

    final void number(double value) throws IOException {
        comma();
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            length = NumberOutput.outputLong((long) value, buffer, length);
        } else {
            append(NumberOutput.toString(value, true).getBytes(UTF_8));
        }
    }

    /** A 64-bit amount, which is a string lest JavaScript round it. */
    final void amount(long value) throws IOException {
        comma();
        buffer[length++] = '"';
        length = NumberOutput.outputLong(value, buffer, length);
        buffer[length++] = '"';
    }

    final void duration(Duration value) throws IOException {
        if (value.toNanosPart() != 0) {
            string(Spans.format(value));
            return;
        }
        amount(value.toSeconds());
        buffer[length - 1] = 's';
        buffer[length++] = '"';
    }

    final void time(Instant value) throws IOException {
        if (value.getNano() != 0) {
            string(value.toString());
            return;
        }
        long day = Math.floorDiv(value.getEpochSecond(), SECONDS_A_DAY);
        if (day != lastDay) {
            lastDay = day;
            lastDate = ("\"" + LocalDate.ofEpochDay(day) + "T").getBytes(UTF_8);
        }
        int second = Math.floorMod(value.getEpochSecond(), SECONDS_A_DAY);
        raw(lastDate);
        twoDigits(second / 3600, ':');
        twoDigits(second / 60 % 60, ':');
        twoDigits(second % 60, 'Z');
        buffer[length++] = '"';
    }

    /** Leaves the stream open. */
    @Override
    public final void close() throws IOException {
        flush();
    }

    /** Starts a value or a field, with room for any scalar but text. */
    private void comma() throws IOException {
        makeRoom();
        if (needsComma) {
            buffer[length++] = ',';
        }
        needsComma = true;
    }

    private void makeRoom() throws IOException {
        if (buffer.length - length < MAX_SCALAR) {
            flush();
        }
    }

    private void twoDigits(int value, char after) {
        buffer[length++] = (byte) ('0' + value / 10);
        buffer[length++] = (byte) ('0' + value % 10);
        buffer[length++] = (byte) after;
    }

    private boolean appendIfPlain(String text) {
        if (text.length() > buffer.length - length) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next > '~' || next == '"' || next == '\\') {
                return false;
            }
            buffer[length + i] = (byte) next;
        }
        length += text.length();
        return true;
    }

    private void append(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - length) {
            flush();
        }
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, length, bytes.length);
            length += bytes.length;
        }
    }

    private void flush() throws IOException {
        out.write(buffer, 0, length);
        length = 0;
    }
}
