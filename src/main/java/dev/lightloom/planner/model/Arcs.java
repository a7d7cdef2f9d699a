package dev.lightloom.planner.model;

import java.util.stream.IntStream;

/** An arc is one direction of a link. Arcs are numbers, so that the inner loops can index arrays by them. */
public final class Arcs {
    private Arcs() {}

    /** The arc that leaves the link's first end. */
    public static int forward(int link) {
        return 2 * link;
    }

    /** The arc that leaves the link's second end. */
    public static int backward(int link) {
        return 2 * link + 1;
    }

    /** The arc that leaves the link's first (0) or second (1) end. */
    public static int from(int link, int side) {
        return 2 * link + side;
    }

    public static IntStream of(int link) {
        return IntStream.of(forward(link), backward(link));
    }

    public static int linkOf(int arc) {
        return arc >> 1;
    }

    /** The end of its link that the arc leaves: 0 or 1. */
    public static int sideOf(int arc) {
        return arc & 1;
    }

    public static int reverse(int arc) {
        return arc ^ 1;
    }

    /** How many arcs this many links have. */
    public static int count(int links) {
        return 2 * links;
    }
}
