package dev.routebook.formats.archive;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.ByteUtils;

/** Gzip, of one member or many. The JDK's reader would pass over a damaged later member in silence. */
final class Gzip {
    private static final int USUAL_MAX_RATIO = 100;

    private Gzip() {}

    static boolean isOne(Bytes file) {
        return file.startsWith(0x1F, 0x8B);
    }

    static Bytes inflate(Bytes file, int limit, Memory memory) {
        try (InputStream in = GzipCompressorInputStream.builder()
                .setInputStream(file.stream())
                .setDecompressConcatenated(true)
                .get()) {
            return Bytes.read(in, plausibleSize(file, limit), limit, memory);
        } catch (IOException damaged) {
            throw new Unreadable(
                    "The gzip data is damaged or cut off. Compress the file again, and with curl send it as --data-binary @FILE.");
        }
    }

    /** The last four bytes state the size, unless the file was cut off or lies. */
    private static long plausibleSize(Bytes file, int limit) {
        long stated = file.length() < Integer.BYTES
                ? 0
                : ByteUtils.fromLittleEndian(file.array(), file.end() - Integer.BYTES, Integer.BYTES);
        return stated <= Math.min(limit, (long) USUAL_MAX_RATIO * file.length()) ? stated : 0;
    }
}
