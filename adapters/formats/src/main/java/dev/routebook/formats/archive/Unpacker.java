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

    /** A response, its request and its orders' details. */
    private static final int MAX_DOCUMENTS = 3;

    private final int limit;
    private final Memory memory;
    private final List<NamedFile> documents = new ArrayList<>();
    private int remaining;

    private Unpacker(int limit, Memory memory) {
        this.limit = limit;
        this.memory = memory;
        this.remaining = limit;
    }

    /** Returns one to three documents, which together are within the limit. */
    public static List<NamedFile> unpack(Bytes body, Limits limits, Memory memory) {
        Unpacker unpacker = new Unpacker(limits.bodyBytes(), memory);
        unpacker.open(new NamedFile("", body), 0);
        return List.copyOf(unpacker.documents);
    }

    public static Bytes inflateIfGzip(Bytes body, Limits limits, Memory memory) {
        return Gzip.isOne(body) ? Gzip.inflate(body, limits.bodyBytes(), memory) : body;
    }

    public static Unreadable tooMany(List<NamedFile> files) {
        return new Unreadable("There are more than two files of a plan: "
                + Unreadable.quote(files.get(0).name()) + ", "
                + Unreadable.quote(files.get(1).name()) + " and "
                + Unreadable.quote(files.get(2).name())
                + ". Send one response, with its request and one file of details if you have them.");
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
                requireRoom(member.entry().getSize());
                open(new NamedFile(member.name(), member.inflate(memory)), layers + 1);
            }
        } else if (!parts.isEmpty()) {
            parts.forEach(part -> open(part, layers + 1));
        } else {
            requireRoom(file.bytes().length());
            remaining -= file.bytes().length();
            documents.add(file);
        }
    }

    private void requireRoom(long size) {
        if (documents.size() == MAX_DOCUMENTS) {
            throw tooMany(documents);
        }
        if (size > remaining) {
            throw Bytes.overLimit(limit);
        }
    }
}
