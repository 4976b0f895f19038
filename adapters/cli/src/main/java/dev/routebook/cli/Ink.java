package dev.routebook.cli;

import dev.routebook.domain.finding.Severity;

/** Colours text, or leaves it plain. */
record Ink(boolean hasColour) {

    String of(Severity severity, String text) {
        return in(
                switch (severity) {
                    case ERROR -> "1;31";
                    case VIOLATION -> "31";
                    case WARNING -> "33";
                },
                text);
    }

    String good(String text) {
        return in("32", text);
    }

    String bold(String text) {
        return in("1", text);
    }

    private String in(String style, String text) {
        return hasColour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
