package dev.lightloom.verify.replay;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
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
    private final Deque<Integer> order = new ArrayDeque<>();
    private boolean hasLoop;

    Walk(BitSet entries, IntFunction<Forwarding> forwarding) {
        this.forwarding = forwarding;
        entries.stream().forEach(this::visit);
    }

    private void visit(int router) {
        if (reached.get(router)) {
            hasLoop |= !finished.get(router);
            return;
        }
        reached.set(router);
        for (Hop hop : forwarding(router).hops()) {
            visit(hop.to());
        }
        finished.set(router);
        order.addFirst(router);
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
    Iterable<Integer> downstream() {
        return order;
    }

    /** The shortest way from a router back to itself, both ends included. */
    Optional<List<Integer>> loopThrough(int router) {
        Graph<Integer, Hop> graph = new DirectedPseudograph<>(null, null, false);
        graph.addVertex(RETURNED);
        order.forEach(graph::addVertex);
        for (int from : order) {
            forwarding(from).hops().forEach(hop -> graph.addEdge(from, hop.to() == router ? RETURNED : hop.to(), hop));
        }
        return Optional.ofNullable(BFSShortestPath.findPathBetween(graph, router, RETURNED))
                .map(GraphPath::getEdgeList)
                .map(hops -> Stream.concat(Stream.of(router), hops.stream().map(Hop::to))
                        .toList());
    }
}
