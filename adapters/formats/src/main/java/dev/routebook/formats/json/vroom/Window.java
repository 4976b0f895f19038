package dev.routebook.formats.json.vroom;

/** A period in VROOM's seconds, bounds included. */
record Window(long start, long end) {
    long distanceTo(long time) {
        return Math.max(0, Math.max(start - time, time - end));
    }
}
