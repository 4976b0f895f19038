package dev.routebook.domain.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A score for each second at which something may happen. It is made of straight pieces, and may have gaps. */
final class Curve {
    /** Beyond any time that a timetable can reach. */
    static final long FAR = 1L << 52;

    static final Curve NEVER = new Curve(List.of());
    static final Curve FREE = of(-FAR, FAR);

    record Best(long time, Score score) {}

    private final List<Piece> pieces;

    private Curve(List<Piece> pieces) {
        this.pieces = pieces;
    }

    static Curve of(long from, long to) {
        return from > to ? NEVER : new Curve(List.of(Piece.flat(from, to, Score.ZERO)));
    }

    static Curve rising(Score perSecond) {
        return new Curve(List.of(new Piece(-FAR, FAR, Score.ZERO, perSecond)));
    }

    /** Free up to that time, and rising after it. */
    static Curve after(long time, Score perSecond) {
        return new Curve(List.of(
                Piece.flat(-FAR, time, Score.ZERO),
                new Piece(time + 1, FAR, Score.ZERO.plus(perSecond, (double) -time), perSecond)));
    }

    /** Falling until that time, and free from then on. */
    static Curve before(long time, Score perSecond) {
        return new Curve(List.of(
                new Piece(-FAR, time - 1, Score.ZERO.plus(perSecond, (double) time), Score.ZERO.plus(perSecond, -1)),
                Piece.flat(time, FAR, Score.ZERO)));
    }

    boolean isNever() {
        return pieces.isEmpty();
    }

    long first() {
        return pieces.get(0).from();
    }

    /** Where its last piece begins. */
    long lastBend() {
        return pieces.get(pieces.size() - 1).from();
    }

    Optional<Score> at(long time) {
        return within(time, time).best().map(Best::score);
    }

    /** The earliest of its best times. */
    Optional<Best> best() {
        Best best = null;
        for (Piece piece : pieces) {
            Score score = piece.at(piece.bestTime());
            if (best == null || score.compareTo(best.score) < 0) {
                best = new Best(piece.bestTime(), score);
            }
        }
        return Optional.ofNullable(best);
    }

    Curve within(long from, long to) {
        List<Piece> kept = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            append(kept, piece.over(Math.max(from, piece.from()), Math.min(to, piece.to())));
        }
        return new Curve(kept);
    }

    Curve delayed(long seconds) {
        if (seconds == 0 || isNever()) {
            return this;
        }
        List<Piece> moved = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            moved.add(new Piece(
                    piece.from() + seconds,
                    piece.to() + seconds,
                    piece.atZero().plus(piece.slope(), (double) -seconds),
                    piece.slope()));
        }
        return new Curve(moved);
    }

    /** The sum, where both allow the time. */
    Curve plus(Curve other) {
        List<Piece> sums = new ArrayList<>(pieces.size() + 1);
        for (int i = 0, j = 0; i < pieces.size() && j < other.pieces.size(); ) {
            Piece mine = pieces.get(i);
            Piece theirs = other.pieces.get(j);
            long from = Math.max(mine.from(), theirs.from());
            long to = Math.min(mine.to(), theirs.to());
            if (from <= to) {
                append(sums, mine.plus(theirs, 1, from, to));
            }
            i += mine.to() == to ? 1 : 0;
            j += theirs.to() == to ? 1 : 0;
        }
        return new Curve(sums);
    }

    /** The better of the two, where either allows the time. */
    Curve or(Curve other) {
        if (isNever() || other.isNever()) {
            return isNever() ? other : this;
        }
        List<Piece> better = new ArrayList<>();
        long next = Long.MIN_VALUE;
        for (int i = 0, j = 0; i < pieces.size() || j < other.pieces.size(); ) {
            long myFrom = i < pieces.size() ? Math.max(next, pieces.get(i).from()) : Long.MAX_VALUE;
            long theirFrom =
                    j < other.pieces.size() ? Math.max(next, other.pieces.get(j).from()) : Long.MAX_VALUE;
            long to;
            if (myFrom == theirFrom) {
                to = Math.min(pieces.get(i).to(), other.pieces.get(j).to());
                appendBetter(better, pieces.get(i), other.pieces.get(j), myFrom, to);
            } else {
                Piece alone = myFrom < theirFrom ? pieces.get(i) : other.pieces.get(j);
                to = Math.min(alone.to(), Math.max(myFrom, theirFrom) - 1);
                append(better, alone.over(Math.min(myFrom, theirFrom), to));
            }
            next = to + 1;
            i += i < pieces.size() && pieces.get(i).to() < next ? 1 : 0;
            j += j < other.pieces.size() && other.pieces.get(j).to() < next ? 1 : 0;
        }
        return new Curve(better);
    }

    /** For each time, the best score at or before it: what can be had by waiting. */
    Curve bestUntil() {
        List<Piece> result = new ArrayList<>(pieces.size() + 1);
        Score best = null;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            long waitUntil = i + 1 < pieces.size() ? pieces.get(i + 1).from() - 1 : Math.max(FAR, piece.to());
            Score own = piece.at(piece.bestTime());
            long flatFrom = piece.from();
            if (best == null || own.compareTo(best) < 0) {
                flatFrom = piece.bestTime();
                appendBetter(result, piece, best == null ? piece : Piece.flat(0, 0, best), piece.from(), flatFrom - 1);
                best = own;
            }
            append(result, Piece.flat(flatFrom, waitUntil, best));
        }
        return new Curve(result);
    }

    /** For each time, the best score at or after it. */
    Curve bestFrom() {
        return isNever() ? this : mirrored().bestUntil().mirrored();
    }

    private Curve mirrored() {
        List<Piece> reversed = new ArrayList<>(pieces.size());
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            reversed.add(new Piece(-piece.to(), -piece.from(), piece.atZero(), Score.ZERO.plus(piece.slope(), -1)));
        }
        return new Curve(reversed);
    }

    private static void appendBetter(List<Piece> pieces, Piece one, Piece other, long from, long to) {
        if (from <= to) {
            Piece difference = one.plus(other, -1, from, to);
            boolean oneLeads = difference.isBelowZeroAt(from);
            long turn = difference.lastOnFirstSide();
            append(pieces, (oneLeads ? one : other).over(from, turn));
            append(pieces, (oneLeads ? other : one).over(turn + 1, to));
        }
    }

    private static void append(List<Piece> pieces, Piece piece) {
        if (piece.from() > piece.to()) {
            return;
        }
        int last = pieces.size() - 1;
        if (last >= 0 && piece.continues(pieces.get(last))) {
            pieces.set(last, piece.over(pieces.get(last).from(), piece.to()));
        } else {
            pieces.add(piece);
        }
    }
}
