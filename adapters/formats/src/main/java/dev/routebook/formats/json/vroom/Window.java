package dev.routebook.formats.json.vroom;

/** A period in VROOM's seconds, bounds included. */
public record Window(long start, long end) {
    public long distanceTo(long time) {
        return Math.max(0, Math.max(start - time, time - end));
    }
}
