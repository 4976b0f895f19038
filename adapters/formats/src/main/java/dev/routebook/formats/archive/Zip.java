package dev.routebook.formats.archive;

import static dev.routebook.formats.archive.LittleEndian.damaged;
import static dev.routebook.formats.archive.LittleEndian.read;
import static dev.routebook.formats.archive.LittleEndian.slice;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lists a zip by its central directory, the one place where every tool states sizes. The JDK reads that only from a
 * disk, and Commons Compress builds every entry before their number can be checked.
 */
final class Zip {
    private static final int MAX_ENTRIES = 1_000;

    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int LOCAL_HEADER_LENGTH = 30;
    private static final int ENTRY = 0x02014B50;
    private static final int ENTRY_LENGTH = 46;
    private static final int END = 0x06054B50;
    private static final int END_LENGTH = 22;
    private static final int MAX_COMMENT_LENGTH = 0xFFFF;
    private static final int ZIP64_LOCATOR = 0x07064B50;
    private static final int ZIP64_LOCATOR_LENGTH = 20;
    private static final int ZIP64_EXTRA = 1;
    private static final long SEE_ZIP64_EXTRA = 0xFFFF_FFFFL;

    /** Folders, and what macOS and Windows put in them unasked. */
    private static final Pattern CLUTTER = Pattern.compile(
            "/$|(^|/)(__MACOSX/|\\._|(\\.DS_Store|Thumbs\\.db|desktop\\.ini)$)", Pattern.CASE_INSENSITIVE);

    private Zip() {}

    static boolean isOne(Bytes file) {
        return file.startsWith('P', 'K', 3, 4) || file.startsWith('P', 'K', 5, 6);
    }

    /** Returns at least one. */
    static List<ZipMember> members(Bytes zip) {
        long end = endRecord(zip);
        long count = read(zip, end + 10, 2);
        long entry = read(zip, end + 16, 4);
        if (end >= ZIP64_LOCATOR_LENGTH && read(zip, end - ZIP64_LOCATOR_LENGTH, 4) == ZIP64_LOCATOR) {
            long end64 = read(zip, end - ZIP64_LOCATOR_LENGTH + 8, 8);
            count = read(zip, end64 + 32, 8);
            entry = read(zip, end64 + 48, 8);
        }
        if (count > MAX_ENTRIES) {
            throw new TooLarge(
                    "The zip has more than " + MAX_ENTRIES + " entries. Zip only the response and its request.");
        }
        List<ZipMember> members = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            requireSignature(zip, entry, ENTRY);
            Bytes name = slice(zip, entry + ENTRY_LENGTH, read(zip, entry + 28, 2));
            Bytes extra = slice(zip, entry + ENTRY_LENGTH + name.length(), read(zip, entry + 30, 2));
            // Content decides how a file is read, so a name in another encoding costs only its accents in a message.
            String path = name.toString(UTF_8).replace('\\', '/');
            if (!CLUTTER.matcher(path).find()) {
                members.add(member(zip, entry, path, extra));
            }
            entry += ENTRY_LENGTH + name.length() + extra.length() + read(zip, entry + 32, 2);
        }
        if (members.isEmpty()) {
            throw new Unreadable("The zip holds no file. It should hold solution.json, and may hold scenario.json.");
        }
        return members;
    }

    private static ZipMember member(Bytes zip, long entry, String name, Bytes extra) {
        if (name.equals("[Content_Types].xml") || name.equals("mimetype")) {
            throw new Unreadable("This is a spreadsheet or another office document. Send the solver's JSON.");
        }
        if ((read(zip, entry + 8, 2) & 1) != 0) {
            throw new Unreadable("The file is encrypted. Zip it without a password.").in(name);
        }
        long[] fields = {read(zip, entry + 24, 4), read(zip, entry + 20, 4), read(zip, entry + 42, 4)};
        for (int i = 0, wide = 0; i < fields.length; i++) {
            if (fields[i] == SEE_ZIP64_EXTRA) {
                fields[i] = read(zip64Extra(extra), 8L * wide++, 8);
            }
        }
        long size = fields[0];
        long packedSize = fields[1];
        long header = fields[2];
        requireSignature(zip, header, LOCAL_HEADER);
        long data = header + LOCAL_HEADER_LENGTH + read(zip, header + 26, 2) + read(zip, header + 28, 2);
        return new ZipMember(
                name, (int) read(zip, entry + 10, 2), slice(zip, data, packedSize), size, read(zip, entry + 16, 4));
    }

    private static Bytes zip64Extra(Bytes extra) {
        long block = 0;
        while (read(extra, block, 2) != ZIP64_EXTRA) {
            block += 4 + read(extra, block + 2, 2);
        }
        return slice(extra, block + 4, read(extra, block + 2, 2));
    }

    private static long endRecord(Bytes zip) {
        int last = zip.length() - END_LENGTH;
        for (int at = last; at >= Math.max(0, last - MAX_COMMENT_LENGTH); at--) {
            if (read(zip, at, 4) == END) {
                return at;
            }
        }
        throw damaged();
    }

    private static void requireSignature(Bytes zip, long offset, int signature) {
        if (read(zip, offset, 4) != signature) {
            throw damaged();
        }
    }
}
