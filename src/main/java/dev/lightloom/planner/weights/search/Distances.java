package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.forward;
import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Arcs;
import java.util.Arrays;

/**
 * The distances between all routers, kept up to date as weights change, with a journal to take changes back.
 *
 * <p>A link matters only to pairs with one router behind each of its ends. A cheaper link shortens such a pair in one
 * step; a dearer one is routed around by relaxing just the routers whose paths used it (Ramalingam and Reps, 1996).
 */
public final class Distances {
    private static final long FAR = Long.MAX_VALUE / 4;

    public final long[][] between;
    final int[] weights;
    /** Pairs whose distance changed since the last {@link #keep}, as two routers each. */
    int[] changedPairs = new int[256];

    int changeCount;
    long work;

    private final IgpGraph graph;
    private long[] previous = new long[128];
    private final int[][] behind;
    private final int[] behindCount = new int[2];
    private final int[] affected;
    private final long[] affectedBefore;
    private final int[] queue;
    private final boolean[] queued;

    public Distances(IgpGraph graph, int[] start) {
        this.graph = graph;
        weights = start.clone();
        between = new long[graph.routers][graph.routers];
        behind = new int[2][graph.routers];
        affected = new int[graph.routers];
        affectedBefore = new long[graph.routers];
        queue = new int[graph.routers];
        queued = new boolean[graph.routers];
        for (int root = 0; root < graph.routers; root++) {
            Arrays.fill(between[root], FAR);
            between[root][root] = 0;
            queue[0] = root;
            propagate(between[root], 1);
        }
    }

    void set(int link, int weight) {
        int old = weights[link];
        weights[link] = weight;
        findRoutersBehind(link, Math.min(old, weight));
        int side = behindCount[0] <= behindCount[1] ? 0 : 1;
        long[] fromNearEnd = between[graph.tail(Arcs.from(link, side))];
        long[] fromFarEnd = between[graph.heads[Arcs.from(link, side)]];
        for (int i = 0; i < behindCount[side]; i++) {
            int root = behind[side][i];
            if (weight < old) {
                shorten(root, fromNearEnd[root] + weight, fromFarEnd, 1 - side);
            } else {
                lengthen(root, fromNearEnd[root] + old, fromFarEnd, 1 - side, weight - old);
            }
        }
        work += graph.routers + (long) behindCount[0] * behindCount[1] / 2;
    }

    private void findRoutersBehind(int link, int weight) {
        long[] first = between[graph.tail(forward(link))];
        long[] second = between[graph.heads[forward(link)]];
        Arrays.fill(behindCount, 0);
        for (int router = 0; router < graph.routers; router++) {
            long lead = second[router] - first[router];
            if (Math.abs(lead) >= weight) {
                int side = lead > 0 ? 0 : 1;
                behind[side][behindCount[side]++] = router;
            }
        }
    }

    private void shorten(int root, long toFarEnd, long[] fromFarEnd, int farSide) {
        long[] row = between[root];
        for (int i = 0; i < behindCount[farSide]; i++) {
            int router = behind[farSide][i];
            long old = row[router];
            if (toFarEnd + fromFarEnd[router] < old) {
                row[router] = toFarEnd + fromFarEnd[router];
                record(root, router, old);
            }
        }
    }

    private void lengthen(int root, long toFarEnd, long[] fromFarEnd, int farSide, int rise) {
        long[] row = between[root];
        int count = 0;
        for (int i = 0; i < behindCount[farSide]; i++) {
            int router = behind[farSide][i];
            if (toFarEnd + fromFarEnd[router] == row[router]) {
                affectedBefore[count] = row[router];
                affected[count++] = router;
                row[router] += rise;
            }
        }
        int waiting = 0;
        for (int i = 0; i < count; i++) {
            if (findShorterEntry(row, affected[i])) {
                queued[affected[i]] = true;
                queue[waiting++] = affected[i];
            }
        }
        propagate(row, waiting);
        for (int i = 0; i < count; i++) {
            if (row[affected[i]] != affectedBefore[i]) {
                record(root, affected[i], affectedBefore[i]);
            }
        }
    }

    private boolean findShorterEntry(long[] row, int router) {
        long old = row[router];
        long best = old;
        for (int arc : graph.arcsFrom[router]) {
            best = Math.min(best, row[graph.heads[arc]] + weights[linkOf(arc)]);
        }
        row[router] = best;
        work += graph.arcsFrom[router].length;
        return best < old;
    }

    /** Bellman-Ford from the queued routers. So few distances change that a heap would cost more than it saves. */
    private void propagate(long[] row, int waiting) {
        int next = 0;
        int free = waiting;
        for (int left = waiting; left > 0; left--) {
            next = next == queue.length ? 0 : next;
            int router = queue[next++];
            queued[router] = false;
            for (int arc : graph.arcsFrom[router]) {
                int peer = graph.heads[arc];
                if (row[router] + weights[linkOf(arc)] < row[peer]) {
                    row[peer] = row[router] + weights[linkOf(arc)];
                    if (!queued[peer]) {
                        queued[peer] = true;
                        free = free == queue.length ? 0 : free;
                        queue[free++] = peer;
                        left++;
                    }
                }
            }
            work += graph.arcsFrom[router].length;
        }
    }

    private void record(int root, int router, long old) {
        if (changeCount == previous.length) {
            previous = Arrays.copyOf(previous, 2 * changeCount);
            changedPairs = Arrays.copyOf(changedPairs, 4 * changeCount);
        }
        between[router][root] = between[root][router];
        changedPairs[2 * changeCount] = root;
        changedPairs[2 * changeCount + 1] = router;
        previous[changeCount++] = old;
    }

    void keep() {
        changeCount = 0;
    }

    /** Restores the distances; the caller restores the weights. */
    void undo() {
        while (changeCount > 0) {
            changeCount--;
            int first = changedPairs[2 * changeCount];
            int second = changedPairs[2 * changeCount + 1];
            between[first][second] = previous[changeCount];
            between[second][first] = previous[changeCount];
        }
    }

    boolean isNextHop(int arc, int destination) {
        long[] row = between[destination];
        return row[graph.heads[arc]] + weights[linkOf(arc)] == row[graph.tail(arc)];
    }
}
