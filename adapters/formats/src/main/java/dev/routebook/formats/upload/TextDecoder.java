package dev.routebook.formats.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.finding.Notes;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns text, as editors and shells save it, into valid UTF-8 without a byte-order mark. */
final class TextDecoder {
    private TextDecoder() {}

    static Bytes toUtf8(Bytes file, Memory memory, Notes notes) {
        if (file.startsWith(0xFF, 0xFE)) {
            return recode(file, 2, StandardCharsets.UTF_16LE, memory);
        }
        if (file.startsWith(0xFE, 0xFF)) {
            return recode(file, 2, StandardCharsets.UTF_16BE, memory);
        }
        Bytes text = file.startsWith(0xEF, 0xBB, 0xBF) ? file.skip(3) : file;
        int invalid = firstInvalid(text, UTF_8);
        if (invalid >= 0) {
            throw notText(invalid - file.start(), UTF_8);
        }
        return text;
    }

    private static Bytes recode(Bytes file, int mark, Charset charset, Memory memory) {
        Bytes text = file.skip(mark);
        int invalid = firstInvalid(text, charset);
        if (invalid >= 0) {
            throw notText(invalid - file.start(), charset);
        }
        memory.reserve(2L * text.length());
        return Bytes.of(new String(text.array(), text.start(), text.length(), charset).getBytes(UTF_8));
    }

    private static int firstInvalid(Bytes text, Charset charset) {
        var decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(text.array(), text.start(), text.length());
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static Unreadable notText(int offset, Charset charset) {
        return new Unreadable("The byte at offset " + offset + " isn't valid " + charset + ". Save the file as UTF-8.");
    }
}
