package dev.lightloom.planner.bypass;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An interface and a merge point, for which a router holds at most one bypass, and what any such bypass can achieve.
 * There is one instance for each.
 */
final class Facility {
    final int arc;
    final int merge;

    /** The links that the bypass must keep off. */
    final BitSet barred;

    /** The failures of the arc that the bypass does not outlive. */
    final BitSet exposed;

    /** The shortest bypass in the IGP's metric; empty if there is none, or no failure calls for one. */
    final int[] shortest;

    Facility(int arc, int merge, BitSet barred, BitSet exposed, int[] shortest) {
        this.arc = arc;
        this.merge = merge;
        this.barred = barred;
        this.exposed = exposed;
        this.shortest = shortest;
    }

    boolean hasBypass() {
        return shortest.length > 0;
    }

    boolean allows(int[] path) {
        return Arrays.stream(path).noneMatch(hop -> barred.get(hop >> 1));
    }
}
