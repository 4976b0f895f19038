package dev.routebook.domain.diff;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the most items that kept their order, so that one moved stop doesn't implicate those it passed. */
public final class KeptOrder {
    private KeptOrder() {}

    /** The positions of a longest increasing subsequence of distinct values, in O(n log n). */
    public static BitSet of(int[] values) {
        int[] tailValues = new int[values.length];
        int[] tailPositions = new int[values.length];
        int[] previous = new int[values.length];
        int longest = 0;
        for (int i = 0; i < values.length; i++) {
            int length = -Arrays.binarySearch(tailValues, 0, longest, values[i]) - 1;
            tailValues[length] = values[i];
            tailPositions[length] = i;
            previous[i] = length == 0 ? -1 : tailPositions[length - 1];
            longest = Math.max(longest, length + 1);
        }
        BitSet kept = new BitSet();
        for (int i = longest == 0 ? -1 : tailPositions[longest - 1]; i >= 0; i = previous[i]) {
            kept.set(i);
        }
        return kept;
    }
}
