package dev.lightloom.verify.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * The routers that traffic may reach from where it enters, by any pick. A cycle among them is a real loop, because
 * each router on it picks on its own.
 */
final class Walk {
    private static final int RETURNED = -1;

    private final IntFunction<Forwarding> forwarding;
    private final BitSet reached = new BitSet();
    private final BitSet finished = new BitSet();
    private int[] finishing = new int[16];
    private int count;
    private boolean hasLoop;

    Walk(BitSet entries, IntFunction<Forwarding> forwarding) {
        this.forwarding = forwarding;
        for (int router = entries.nextSetBit(0); router >= 0; router = entries.nextSetBit(router + 1)) {
            visit(router);
        }
    }

    private void visit(int router) {
        if (reached.get(router)) {
            hasLoop |= !finished.get(router);
            return;
        }
        reached.set(router);
        // Nearly all routers just spread their traffic, and a list for each would slow a replay down.
        if (forwarding(router) instanceof Forwarding.Spread spread) {
            for (Hop hop : spread.hops()) {
                visit(hop.to());
            }
        } else {
            forwarding(router).next().forEach(this::visit);
        }
        finished.set(router);
        finishing = count < finishing.length ? finishing : Arrays.copyOf(finishing, 2 * count);
        finishing[count++] = router;
    }

    Forwarding forwarding(int router) {
        return forwarding.apply(router);
    }

    boolean reaches(int router) {
        return reached.get(router);
    }

    boolean hasLoop() {
        return hasLoop;
    }

    /** Unless there is a loop, each router comes after all that send to it. */
    int[] downstream() {
        int[] order = new int[count];
        Arrays.setAll(order, i -> finishing[count - 1 - i]);
        return order;
    }

    /** The shortest way from a router back to itself, both ends included. */
    Optional<List<Integer>> loopThrough(int router) {
        Graph<Integer, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        graph.addVertex(RETURNED);
        int[] order = downstream();
        Arrays.stream(order).forEach(graph::addVertex);
        for (int from : order) {
            forwarding(from).next().forEach(to -> graph.addEdge(from, to == router ? RETURNED : to));
        }
        return Optional.ofNullable(BFSShortestPath.findPathBetween(graph, router, RETURNED))
                .map(path -> path.getVertexList().stream()
                        .map(step -> step == RETURNED ? router : step)
                        .toList());
    }
}
