package dev.lightloom.planner.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Everything that a layout knows about one link. A slot without a path is vacant. */
public final class Slot {
    static final int[][] NO_PINS = {};

    @Nullable
    OpticalPath path;

    LinkTerms terms = LinkTerms.FREE;
    int first;
    int second;
    int weight;
    int type = -1;
    final int[][] via = {Layout.NO_ARCS, Layout.NO_ARCS};
    final boolean[] deliberate = new boolean[2];
    final int[][][] viaByDestination = {NO_PINS, NO_PINS};

    void copy(Slot other) {
        path = other.path;
        terms = other.terms;
        first = other.first;
        second = other.second;
        weight = other.weight;
        type = other.type;
        for (int side = 0; side < 2; side++) {
            via[side] = other.via[side];
            deliberate[side] = other.deliberate[side];
            viaByDestination[side] = other.viaByDestination[side];
        }
    }

    Slot copy() {
        Slot copy = new Slot();
        copy.copy(this);
        return copy;
    }

    /** Whether they differ at most in their alternates. */
    @SuppressWarnings("ReferenceEquality") // Paths and terms are shared, never copied.
    boolean isSameLink(Slot other) {
        return routesLike(other) && path == other.path && terms == other.terms && type == other.type;
    }

    boolean joinsSameRouters(Slot other) {
        return path != null
                && other.path != null
                && Math.min(first, second) == Math.min(other.first, other.second)
                && Math.max(first, second) == Math.max(other.first, other.second);
    }

    /** A vacant slot has none. */
    void addEndsTo(BitSet routers) {
        if (path != null) {
            routers.set(first);
            routers.set(second);
        }
    }

    public @Nullable OpticalPath path() {
        return path;
    }

    /** Whether the link is on a shortest path, or would shorten one, given each router's distance to a destination. */
    public boolean matters(long[] distance) {
        return path != null
                && (distance[first] - distance[second] >= weight
                        || distance[second] - distance[first] >= terms.weightBack(weight));
    }

    @SuppressWarnings("ReferenceEquality") // Lists of alternates are shared, never copied.
    public boolean repairsLike(Slot other, int side) {
        return via[side] == other.via[side] && viaByDestination[side] == other.viaByDestination[side];
    }

    public boolean routesLike(Slot other) {
        return (path == null) == (other.path == null)
                && (path == null || (first == other.first && second == other.second && weight == other.weight));
    }
}
