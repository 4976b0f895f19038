package dev.routebook.formats.archive;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;

/** The numbers in an archive's headers. */
final class LittleEndian {
    private LittleEndian() {}

    /** The unsigned number of that many bytes, at an offset from the file's start. */
    static long read(Bytes file, long offset, int width) {
        Bytes number = slice(file, offset, width);
        long value = 0;
        for (int i = number.end() - 1; i >= number.start(); i--) {
            value = value << 8 | Byte.toUnsignedInt(number.array()[i]);
        }
        if (value < 0) {
            throw damaged();
        }
        return value;
    }

    /** The part of the file that a header points to. */
    static Bytes slice(Bytes file, long offset, long length) {
        if (offset < 0 || length < 0 || offset > file.length() - length) {
            throw damaged();
        }
        return file.skip((int) offset).first((int) length);
    }

    static Unreadable damaged() {
        return new Unreadable(
                "The archive is damaged or cut off. Save it again, and with curl send it as --data-binary @FILE.");
    }
}
