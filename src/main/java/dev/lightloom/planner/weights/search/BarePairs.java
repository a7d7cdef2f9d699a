package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.forward;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The pairs of a router and a destination that have no protection. After a move, only pairs next to a changed distance are looked at again. */
final class BarePairs {
    /** By destination, then router. */
    final boolean[][] bare;
    /** The destinations whose paths or protection the last {@link #update} may have changed. */
    final boolean[] touched;

    int count;
    long work;

    private final IgpGraph graph;
    private final Distances distances;
    private final int[][] examinedIn;
    private int round = 1;
    private final int[] flipped;
    private int flipCount;

    BarePairs(IgpGraph graph, Distances distances) {
        this.graph = graph;
        this.distances = distances;
        bare = new boolean[graph.routers][graph.routers];
        touched = new boolean[graph.routers];
        examinedIn = new int[graph.routers][graph.routers];
        flipped = new int[graph.routers * graph.routers];
        IntStream.range(0, graph.routers).forEach(this::examineAll);
        keep();
    }

    /** Follows one move, in which these links changed. {@link #keep} or {@link #undo} must come before the next. */
    void update(int[] links, int[] oldWeights, int linkCount) {
        round++;
        Arrays.fill(touched, false);
        for (int i = 0; i < distances.changeCount; i++) {
            int first = distances.changedPairs[2 * i];
            int second = distances.changedPairs[2 * i + 1];
            examineAround(first, second);
            examineAround(second, first);
            if (graph.adjacent[first][second]) {
                examineAll(first);
                examineAll(second);
            }
        }
        for (int i = 0; i < linkCount; i++) {
            examineTies(links[i], Math.min(oldWeights[i], distances.weights[links[i]]));
        }
    }

    /** A link can join or leave a set of equal-cost next hops while no distance changes. */
    private void examineTies(int link, int weight) {
        int first = graph.tail(forward(link));
        int second = graph.heads[forward(link)];
        for (int destination = 0; destination < graph.routers; destination++) {
            long lead = distances.between[first][destination] - distances.between[second][destination];
            if (Math.abs(lead) >= weight) {
                touched[destination] = true;
                examine(lead > 0 ? first : second, destination);
            }
        }
    }

    private void examineAll(int router) {
        for (int destination = 0; destination < graph.routers; destination++) {
            examine(router, destination);
        }
    }

    private void examineAround(int router, int destination) {
        touched[destination] = true;
        examine(router, destination);
        for (int neighbour : graph.neighbours[router]) {
            examine(neighbour, destination);
        }
        work += graph.neighbours[router].length;
    }

    private void examine(int router, int destination) {
        if (examinedIn[destination][router] == round || router == destination) {
            return;
        }
        examinedIn[destination][router] = round;
        work += graph.neighbours[router].length;
        if (isProtected(router, destination) == bare[destination][router]) {
            touched[destination] = true;
            flipped[flipCount++] = destination * graph.routers + router;
            flip(router, destination);
        }
    }

    private void flip(int router, int destination) {
        bare[destination][router] ^= true;
        count += bare[destination][router] ? 1 : -1;
    }

    private boolean isProtected(int router, int destination) {
        long[] toDestination = distances.between[destination];
        long[] toRouter = distances.between[router];
        long own = toDestination[router];
        long loopFree = 0;
        for (int neighbour : graph.neighbours[router]) {
            // The sign bit is RFC 5286's inequality 1, without a branch that the processor cannot predict.
            loopFree += (toDestination[neighbour] - toRouter[neighbour] - own) >>> (Long.SIZE - 1);
        }
        return graph.plain[router] ? loopFree > 1 : survivesCuts(router, destination);
    }

    private boolean survivesCuts(int router, int destination) {
        int[] arcs = graph.arcsFrom[router];
        int hops = 0;
        int primary = 0;
        for (int arc : arcs) {
            if (distances.isNextHop(arc, destination)) {
                if (!graph.canFail[arc] || hasIndependentHop(arc, destination)) {
                    return true;
                }
                hops++;
                primary = arc;
            }
        }
        long[] row = distances.between[destination];
        for (int i = 0; i < arcs.length && hops == 1; i++) {
            int peer = graph.heads[arcs[i]];
            if (graph.usable[primary][i] && row[peer] < distances.between[router][peer] + row[router]) {
                return true;
            }
        }
        return false;
    }

    private boolean hasIndependentHop(int arc, int destination) {
        int[] arcs = graph.arcsFrom[graph.tail(arc)];
        work += arcs.length;
        for (int i = 0; i < arcs.length; i++) {
            if (graph.independent[arc][i] && distances.isNextHop(arcs[i], destination)) {
                return true;
            }
        }
        return false;
    }

    void keep() {
        flipCount = 0;
    }

    void undo() {
        while (flipCount > 0) {
            flipCount--;
            flip(flipped[flipCount] % graph.routers, flipped[flipCount] / graph.routers);
        }
    }
}
