package dev.routebook.formats.input;

/**
 * Where in a document something stands.
 *
 * @param line from 1
 * @param column from 1, in characters
 * @param field a JSON Pointer, spelled as the document spells it
 */
public record Place(int line, int column, String field) {
    /** The place of a byte in UTF-8 text whose lines end in LF, CRLF or CR. */
    public static Place of(Bytes text, int offset, String field) {
        byte[] bytes = text.array();
        int line = 1;
        int column = 1;
        for (int i = text.start(); i < Math.min(offset, text.end()); i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == text.end() || bytes[i + 1] != '\n'))) {
                line++;
                column = 1;
            } else if ((bytes[i] & 0xC0) != 0x80) {
                column++;
            }
        }
        return new Place(line, column, field);
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column + (field.isEmpty() ? "" : ", field " + field);
    }
}
