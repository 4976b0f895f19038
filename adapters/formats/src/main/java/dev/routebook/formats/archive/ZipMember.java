package dev.routebook.formats.archive;

import static java.util.zip.ZipEntry.DEFLATED;
import static java.util.zip.ZipEntry.STORED;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

/** A file in a zip, still packed, with what the directory states of it. */
record ZipMember(String name, ZipArchiveEntry entry, Bytes packed) {
    private static final int DEFLATE64 = ZipMethod.ENHANCED_DEFLATED.getCode();

    /** Call once the size is known to be within the limit. No more than that is inflated. */
    Bytes inflate(Memory memory) {
        int method = entry.getMethod();
        if (method != STORED && method != DEFLATED && method != DEFLATE64) {
            throw new Unreadable("The file is compressed with zip method " + method
                            + ". Zip it with the usual one, Deflate.")
                    .in(name);
        }
        Bytes content = method == STORED ? packed : inflated(memory);
        CRC32 crc = new CRC32();
        crc.update(content.array(), content.start(), content.length());
        if (content.length() != entry.getSize() || crc.getValue() != entry.getCrc()) {
            throw Zip.damaged().in(name);
        }
        return content;
    }

    private Bytes inflated(Memory memory) {
        memory.reserve(entry.getSize());
        byte[] content = new byte[Math.toIntExact(entry.getSize())];
        try (InputStream in = inflater()) {
            return new Bytes(content, 0, in.readNBytes(content, 0, content.length));
        } catch (IOException | RuntimeException damaged) {
            // The Deflate64 decoder reports some damage with unchecked exceptions.
            throw Zip.damaged().in(name);
        }
    }

    private InputStream inflater() {
        if (entry.getMethod() == DEFLATE64) {
            return new Deflate64CompressorInputStream(packed.stream());
        }
        DeflateParameters raw = new DeflateParameters();
        raw.setWithZlibHeader(false);
        return new DeflateCompressorInputStream(packed.stream(), raw);
    }
}
