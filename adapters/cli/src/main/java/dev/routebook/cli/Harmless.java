package dev.routebook.cli;

/** Spells out the characters that would steer a terminal, as JSON does. */
final class Harmless {
    private Harmless() {}

    static String line(String text) {
        return escaped(text, false);
    }

    /** Keeps line ends and tabs. */
    static String lines(String text) {
        return escaped(text.replace("\r\n", "\n"), true);
    }

    private static String escaped(String text, boolean keepsLayout) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isLayout = c == '\n' || c == '\t';
            if (steers(c) && !(keepsLayout && isLayout)) {
                safe.append(String.format("\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Control codes, and those that break a line or turn its direction. */
    private static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
