package dev.routebook.cli;

/** One line on standard error that is redrawn, if a person is watching it. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private String shown = "";

    ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void show(int done, int total) {
        int filled = (int) ((long) WIDTH * done / Math.max(1, total));
        show("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + Words.count(total, "file"));
    }

    /** The line is no shorter than the one before it. */
    synchronized void show(String line) {
        if (terminal.errorsAreOnScreen()) {
            shown = line;
            terminal.errors().print("\r" + line);
        }
    }

    synchronized void interrupt(String notice) {
        clear();
        terminal.complain(notice);
    }

    synchronized void clear() {
        if (!shown.isEmpty()) {
            terminal.errors().print("\r" + " ".repeat(shown.length()) + "\r");
            shown = "";
        }
    }
}
