package dev.routebook.formats.textformat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value of a field. A large file has millions, so they are linked, and a scalar stays in the text. */
final class Node {
    static final int BYTES = 40;
    static final int MESSAGE = -1;
    static final int EMPTY_LIST = -2;

    final String name;
    final int nameAt;

    /** Where the scalar begins, or else {@link #MESSAGE} or {@link #EMPTY_LIST}. */
    final int valueAt;

    boolean isListed;
    int jsonAt = -1;

    @Nullable
    Node firstChild;

    @Nullable
    Node nextSibling;

    Node(String name, int nameAt, int valueAt) {
        this.name = name;
        this.nameAt = nameAt;
        this.valueAt = valueAt;
    }

    boolean isMessage() {
        return valueAt == MESSAGE;
    }

    boolean isScalar() {
        return valueAt >= 0;
    }

    /** The children by name, in the order in which each name first came. */
    Map<String, List<Node>> fields() {
        Map<String, List<Node>> fields = new LinkedHashMap<>();
        for (Node child = firstChild; child != null; child = child.nextSibling) {
            fields.computeIfAbsent(child.name, unused -> new ArrayList<>()).add(child);
        }
        return fields;
    }

    /** Of this node and those below it, the one whose JSON begins last at or before the offset. */
    Node writtenLastBy(int jsonOffset) {
        Node last = this;
        for (Node child = firstChild; child != null; child = child.nextSibling) {
            Node candidate = child.writtenLastBy(jsonOffset);
            if (candidate.jsonAt <= jsonOffset && candidate.jsonAt > last.jsonAt) {
                last = candidate;
            }
        }
        return last;
    }
}
