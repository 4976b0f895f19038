package dev.routebook.formats.json.syntax;

import java.util.Arrays;

/** Drops the white space between the tokens of valid JSON. */
final class Whitespace {
    private Whitespace() {}

    static byte[] strip(byte[] json, int from, int to) {
        byte[] compact = new byte[to - from];
        int length = 0;
        boolean inString = false;
        for (int i = from; i < to; i++) {
            byte next = json[i];
            if (next == '\\') {
                compact[length++] = next;
                next = json[++i];
            } else if (next == '"') {
                inString = !inString;
            } else if (!inString && next <= ' ') {
                continue;
            }
            compact[length++] = next;
        }
        return length == compact.length ? compact : Arrays.copyOf(compact, length);
    }
}
