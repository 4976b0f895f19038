package dev.routebook.formats.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Lists a zip by its central directory, the one place where every tool states sizes. */
final class Zip {
    /** Folders, and what macOS and Windows put in them unasked. */
    private static final Pattern CLUTTER = Pattern.compile(
            "/$|(^|/)(__MACOSX/|\\._|(\\.DS_Store|Thumbs\\.db|desktop\\.ini)$)", Pattern.CASE_INSENSITIVE);

    private Zip() {}

    static boolean isOne(Bytes file) {
        return file.startsWith('P', 'K', 3, 4) || file.startsWith('P', 'K', 5, 6);
    }

    /** Returns at least one. */
    static List<ZipMember> members(Bytes zip, Memory memory) {
        List<ZipMember> members = new ArrayList<>();
        ZipChannel channel = new ZipChannel(zip, memory);
        try (ZipFile directory = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            // The library takes a damaged entry for the end, and the files after it would be lost.
            if (!channel.passedDirectorysEnd()) {
                throw damaged();
            }
            for (ZipArchiveEntry entry : Collections.list(directory.getEntries())) {
                // Content decides how a file is read, so a name in another encoding costs only its accents in a
                // message.
                String name = new String(entry.getRawName(), UTF_8).replace('\\', '/');
                if (!CLUTTER.matcher(name).find()) {
                    requireReadable(name, entry);
                    members.add(new ZipMember(name, entry, packed(entry, directory, zip)));
                }
            }
        } catch (IOException | IllegalArgumentException broken) {
            throw damaged();
        }
        if (members.isEmpty()) {
            throw new Unreadable("The zip holds no file. It should hold solution.json, and may hold scenario.json.");
        }
        return members;
    }

    static Unreadable damaged() {
        return new Unreadable(
                "The archive is damaged or cut off. Save it again, and with curl send it as --data-binary @FILE.");
    }

    private static void requireReadable(String name, ZipArchiveEntry entry) {
        if (name.equals("[Content_Types].xml") || name.equals("mimetype")) {
            throw new Unreadable(
                    "This is a spreadsheet or another office document. Send the solver's JSON, or save a sheet of details as CSV.");
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new Unreadable("The file is encrypted. Zip it without a password.").in(name);
        }
    }

    /** Not {@link ZipFile#getInputStream}, which links to the XZ and Zstandard libraries that images leave out. */
    private static Bytes packed(ZipArchiveEntry entry, ZipFile directory, Bytes zip) throws IOException {
        // Opening the data finds where it starts, and checks that it ends before the directory.
        directory.getRawInputStream(entry).close();
        return zip.skip((int) entry.getDataOffset()).first((int) entry.getCompressedSize());
    }
}
