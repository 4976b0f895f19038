package dev.routebook.formats.archive;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.List;

/** Takes the documents out of one body, through any mix of gzip, zip and multipart. */
public final class Unpacker {
    /** Enough for a gzipped file in a zip in a form that is sent gzipped. */
    private static final int MAX_LAYERS = 4;

    /** A response and its request. */
    private static final int MAX_DOCUMENTS = 2;

    private final int limit;
    private final Memory memory;
    private final List<NamedFile> documents = new ArrayList<>();
    private int remaining;

    private Unpacker(int limit, Memory memory) {
        this.limit = limit;
        this.memory = memory;
        this.remaining = limit;
    }

    /** Returns one document or two, which together are within the limit. */
    public static List<NamedFile> unpack(Bytes body, Limits limits, Memory memory) {
        Unpacker unpacker = new Unpacker(limits.bodyBytes(), memory);
        unpacker.open(new NamedFile("", body), 0);
        return List.copyOf(unpacker.documents);
    }

    public static Bytes inflateIfGzip(Bytes body, Limits limits, Memory memory) {
        return Gzip.isOne(body) ? Gzip.inflate(body, limits.bodyBytes(), memory) : body;
    }

    private void open(NamedFile file, int layers) {
        if (layers > MAX_LAYERS) {
            throw new Unreadable("The file is packed more than " + MAX_LAYERS + " times over. Unpack it first.");
        }
        List<NamedFile> parts = file.read(Multipart::files);
        if (Gzip.isOne(file.bytes())) {
            open(new NamedFile(file.name(), file.read(bytes -> Gzip.inflate(bytes, limit, memory))), layers + 1);
        } else if (Zip.isOne(file.bytes())) {
            for (ZipMember member : file.read(bytes -> Zip.members(bytes, memory))) {
                requireRoom(member.name(), member.entry().getSize());
                open(new NamedFile(member.name(), member.inflate(memory)), layers + 1);
            }
        } else if (!parts.isEmpty()) {
            parts.forEach(part -> open(part, layers + 1));
        } else {
            requireRoom(file.name(), file.bytes().length());
            remaining -= file.bytes().length();
            documents.add(file);
        }
    }

    private void requireRoom(String name, long size) {
        if (documents.size() == MAX_DOCUMENTS) {
            throw new Unreadable("There are more than two files: "
                    + Unreadable.quote(documents.get(0).name()) + ", "
                    + Unreadable.quote(documents.get(1).name()) + " and " + Unreadable.quote(name)
                    + ". Send one response, with its request if you have it.");
        }
        if (size > remaining) {
            throw Bytes.overLimit(limit);
        }
    }
}
