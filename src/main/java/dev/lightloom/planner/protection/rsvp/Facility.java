package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.linkOf;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An interface and a merge point, for which a router holds at most one bypass, and what any such bypass can achieve.
 * There is one instance for each.
 */
public final class Facility {
    public final int arc;
    public final int merge;

    /** The links that the bypass must keep off. */
    public final BitSet barred;

    /** The failures of the arc that the bypass does not outlive. */
    public final BitSet exposed;

    /** Those, and the failures in which its router was found to take another bypass, which does not outlive them. */
    final BitSet unsafe;

    /** The shortest bypass in the IGP's metric; empty if there is none, or no failure calls for one. */
    public final int[] shortest;

    Facility(int arc, int merge, BitSet barred, BitSet exposed, int[] shortest) {
        this.arc = arc;
        this.merge = merge;
        this.barred = barred;
        this.exposed = exposed;
        unsafe = (BitSet) exposed.clone();
        this.shortest = shortest;
    }

    boolean hasBypass() {
        return shortest.length > 0;
    }

    public boolean allows(int[] path) {
        return Arrays.stream(path).noneMatch(hop -> barred.get(linkOf(hop)));
    }
}
