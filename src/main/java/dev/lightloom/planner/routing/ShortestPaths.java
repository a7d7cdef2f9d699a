package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.Slot;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The sink trees of a layout. After a move, only the trees that a changed link was on, or can shorten, are rebuilt. */
public final class ShortestPaths {
    private final Layout layout;
    private final SinkTree[] trees;
    private final SinkTree[] spares;
    private final boolean[] swapped;
    private final RouterHeap heap;
    private boolean built;
    private boolean builtAndKept;
    private boolean equalWeights;
    private boolean keptEqualWeights;

    ShortestPaths(Layout layout) {
        this.layout = layout;
        trees = newTrees(layout.network());
        spares = newTrees(layout.network());
        swapped = new boolean[trees.length];
        heap = new RouterHeap(Arcs.count(layout.capacity()));
    }

    private static SinkTree[] newTrees(Network network) {
        return IntStream.range(0, network.traffic().destinationCount())
                .mapToObj(d -> new SinkTree(
                        d, network.routerCount(), network.matrices().size()))
                .toArray(SinkTree[]::new);
    }

    public long distance(int router, int destination) {
        return trees[destination].distance[router];
    }

    public int nextHopCount(int router, int destination) {
        return trees[destination].hopCount[router];
    }

    public int nextHop(int router, int destination, int index) {
        return trees[destination].hops[trees[destination].firstHop[router] + index];
    }

    /** Whether any demand to the destination passes the router. */
    public boolean carries(int router, int destination) {
        return trees[destination].feeders[router] > 0;
    }

    /** Whether the neighbour at the end of the arc will not send the traffic back (RFC 5286, inequality 1). */
    public boolean loopFree(int arc, int destination) {
        int router = layout.tail(arc);
        int neighbour = layout.head(arc);
        return distance(neighbour, destination) < distance(neighbour, router) + distance(router, destination);
    }

    SinkTree tree(int destination) {
        return trees[destination];
    }

    /** Returns whether every router reaches every other. If not, the trees are of no use until undone. */
    boolean update() {
        equalWeights = findEqualWeights();
        for (int d = 0; d < trees.length; d++) {
            if (!built || swapped[d] || touched(trees[d])) {
                if (!swapped[d]) {
                    swap(d);
                }
                trees[d].build(layout, equalWeights, heap);
                if (trees[d].reached < layout.network().routerCount()) {
                    return false;
                }
            }
        }
        built = true;
        return true;
    }

    boolean equalWeights() {
        return equalWeights;
    }

    private boolean findEqualWeights() {
        int weight = 0;
        for (int arc = 0; arc < layout.arcSlots(); arc++) {
            if (layout.exists(linkOf(arc))) {
                if (weight != 0 && weight != layout.metric(arc)) {
                    return false;
                }
                weight = layout.metric(arc);
            }
        }
        return true;
    }

    private boolean touched(SinkTree tree) {
        for (int i = 0; i < layout.changeCount(); i++) {
            Slot before = layout.before(layout.changedLink(i));
            Slot now = layout.now(layout.changedLink(i));
            if (!before.routesLike(now) && (before.matters(tree.distance) || now.matters(tree.distance))) {
                return true;
            }
        }
        return false;
    }

    private void swap(int destination) {
        SinkTree tree = trees[destination];
        trees[destination] = spares[destination];
        spares[destination] = tree;
        swapped[destination] = !swapped[destination];
    }

    /** Takes over the kept trees of a layout that is the same. */
    void assign(ShortestPaths other) {
        for (int d = 0; d < trees.length; d++) {
            trees[d].assign(other.trees[d]);
        }
        built = other.built;
        equalWeights = other.equalWeights;
        keep();
    }

    void keep() {
        Arrays.fill(swapped, false);
        builtAndKept = built;
        keptEqualWeights = equalWeights;
    }

    void undo() {
        for (int d = 0; d < trees.length; d++) {
            if (swapped[d]) {
                swap(d);
            }
        }
        built = builtAndKept;
        equalWeights = keptEqualWeights;
    }
}
