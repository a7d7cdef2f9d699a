package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;

import dev.lightloom.planner.model.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The shortest paths to one router over the links that a failure leaves, by Dijkstra's algorithm. */
public final class SurvivingPaths {
    private final Layout layout;
    private final BitSet downLinks;
    private final long[] distance;

    public SurvivingPaths(Layout layout, BitSet downLinks, int destination) {
        this.layout = layout;
        this.downLinks = downLinks;
        distance = new long[layout.network().routerCount()];
        Arrays.fill(distance, SinkTree.UNREACHABLE);
        distance[destination] = 0;
        RouterHeap heap = new RouterHeap(layout.arcSlots() + 1);
        heap.add(destination, 0);
        while (!heap.isEmpty()) {
            long entry = heap.poll();
            int router = RouterHeap.router(entry);
            for (int i = 0; i < layout.degree(router) && RouterHeap.distance(entry) == distance[router]; i++) {
                int inbound = reverse(layout.arcsFrom(router)[i]);
                long through = distance[router] + layout.metric(inbound);
                if (through < distance[layout.tail(inbound)] && !downLinks.get(linkOf(inbound))) {
                    distance[layout.tail(inbound)] = through;
                    heap.add(layout.tail(inbound), through);
                }
            }
        }
    }

    /** Adds the arcs of all shortest paths from a router. It does not go on from a router at which {@code leaves} holds. */
    public void collect(int router, BitSet arcs, IntPredicate leaves) {
        if (leaves.test(router)) {
            return;
        }
        for (int i = 0; i < layout.degree(router); i++) {
            int arc = layout.arcsFrom(router)[i];
            if (distance[router] == layout.metric(arc) + distance[layout.head(arc)]
                    && !downLinks.get(linkOf(arc))
                    && !arcs.get(arc)) {
                arcs.set(arc);
                collect(layout.head(arc), arcs, leaves);
            }
        }
    }
}
