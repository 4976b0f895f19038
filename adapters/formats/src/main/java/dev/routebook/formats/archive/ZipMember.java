package dev.routebook.formats.archive;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

/** A file in a zip, still packed. Its {@code size} and {@code checksum} are what the directory states. */
record ZipMember(String name, int method, Bytes packed, long size, long checksum) {
    private static final int STORED = 0;
    private static final int DEFLATE = 8;
    private static final int DEFLATE64 = 9;

    /** Call once the size is known to be within the limit. No more than that is inflated. */
    Bytes inflate(Memory memory) {
        if (method != STORED && method != DEFLATE && method != DEFLATE64) {
            throw new Unreadable("The file is compressed with zip method " + method
                            + ". Zip it with the usual one, Deflate.")
                    .in(name);
        }
        Bytes content = method == STORED ? packed : inflated(memory);
        CRC32 crc = new CRC32();
        crc.update(content.array(), content.start(), content.length());
        if (content.length() != size || crc.getValue() != checksum) {
            throw LittleEndian.damaged().in(name);
        }
        return content;
    }

    private Bytes inflated(Memory memory) {
        memory.reserve(size);
        byte[] content = new byte[Math.toIntExact(size)];
        try (InputStream in = inflater()) {
            return new Bytes(content, 0, in.readNBytes(content, 0, content.length));
        } catch (IOException | RuntimeException damaged) {
            // The Deflate64 decoder reports some damage with unchecked exceptions.
            throw LittleEndian.damaged().in(name);
        }
    }

    private InputStream inflater() {
        if (method == DEFLATE64) {
            return new Deflate64CompressorInputStream(packed.stream());
        }
        DeflateParameters raw = new DeflateParameters();
        raw.setWithZlibHeader(false);
        return new DeflateCompressorInputStream(packed.stream(), raw);
    }
}
