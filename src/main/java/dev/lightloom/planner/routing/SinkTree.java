package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static dev.lightloom.planner.model.Arcs.reverse;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.TrafficMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shortest paths of all routers to one destination with nothing failed, and the traffic on them. */
final class SinkTree {
    static final long UNREACHABLE = Long.MAX_VALUE / 4;

    final int destination;
    final long[] distance;
    /** The routers, nearest first, and each router's place in that order. */
    final int[] order;

    final int[] rank;
    /** Router r's next hops are {@code hops[firstHop[r]]} and the {@code hopCount[r] - 1} after it. */
    final int[] firstHop;

    final int[] hopCount;
    int[] hops;
    /** By matrix: what a router sends on each of its next hops. */
    final double[][] shares;
    /** A router's own demand plus the arcs that bring it traffic. Counted, since a demand may be 0 Gb/s. */
    final int[] feeders;

    int reached;

    SinkTree(int destination, int routers, int matrices) {
        this.destination = destination;
        distance = new long[routers];
        order = new int[routers];
        rank = new int[routers];
        firstHop = new int[routers];
        hopCount = new int[routers];
        hops = new int[2 * routers];
        shares = new double[matrices][routers];
        feeders = new int[routers];
    }

    void build(Layout layout, boolean equalWeights, RouterHeap heap) {
        TrafficMatrix traffic = layout.network().traffic();
        search(layout, traffic.roots(destination), equalWeights, heap, null);
        for (int matrix = 0; matrix < shares.length; matrix++) {
            spread(layout, layout.network().matrices().get(matrix), shares[matrix]);
        }
    }

    void assign(SinkTree other) {
        int routers = distance.length;
        System.arraycopy(other.distance, 0, distance, 0, routers);
        System.arraycopy(other.order, 0, order, 0, routers);
        System.arraycopy(other.rank, 0, rank, 0, routers);
        System.arraycopy(other.firstHop, 0, firstHop, 0, routers);
        System.arraycopy(other.hopCount, 0, hopCount, 0, routers);
        System.arraycopy(other.feeders, 0, feeders, 0, routers);
        for (int matrix = 0; matrix < shares.length; matrix++) {
            System.arraycopy(other.shares[matrix], 0, shares[matrix], 0, routers);
        }
        hops = hops.length < other.hops.length ? new int[other.hops.length] : hops;
        System.arraycopy(other.hops, 0, hops, 0, other.hops.length);
        reached = other.reached;
    }

    private void spread(Layout layout, TrafficMatrix traffic, double[] share) {
        for (int router = 0; router < share.length; router++) {
            share[router] = traffic.gbps(router, destination);
            feeders[router] = traffic.exists(router, destination) ? 1 : 0;
        }
        for (int i = reached - 1; i >= 0; i--) {
            int router = order[i];
            share[router] /= Math.max(1, hopCount[router]);
            for (int h = firstHop[router]; h < firstHop[router] + hopCount[router]; h++) {
                share[layout.head(hops[h])] += share[router];
                feeders[layout.head(hops[h])] += Math.min(1, feeders[router]);
            }
        }
    }

    /** Dijkstra's algorithm, over the links that are up. Under equal weights routers are found in order, so the heap is skipped. */
    void search(Layout layout, int[] roots, boolean equalWeights, RouterHeap heap, @Nullable ActiveFailure failed) {
        if (hops.length < layout.linkCount()) {
            hops = new int[2 * layout.linkCount()];
        }
        Arrays.fill(distance, UNREACHABLE);
        reached = 0;
        for (int root : roots) {
            distance[root] = 0;
            order[reached++] = root;
        }
        int hopsInUse = 0;
        for (int done = 0; done < reached; done++) {
            int router = order[done];
            long here = distance[router];
            rank[router] = done;
            firstHop[router] = hopsInUse;
            int[] arcs = layout.arcsFrom(router);
            for (int i = 0, degree = layout.degree(router); i < degree; i++) {
                if (failed != null && failed.blocks(arcs[i])) {
                    continue;
                }
                int peer = layout.head(arcs[i]);
                int inbound = layout.metric(reverse(arcs[i]));
                if (distance[peer] + layout.metric(arcs[i]) == here) {
                    hops[hopsInUse++] = arcs[i];
                } else if (here + inbound < distance[peer]) {
                    distance[peer] = here + inbound;
                    if (equalWeights) {
                        order[reached++] = peer;
                    } else {
                        heap.add(peer, here + inbound);
                    }
                }
            }
            hopCount[router] = hopsInUse - firstHop[router];
            while (done + 1 == reached && !heap.isEmpty()) {
                long entry = heap.poll();
                if (RouterHeap.distance(entry) == distance[RouterHeap.router(entry)]) {
                    order[reached++] = RouterHeap.router(entry);
                }
            }
        }
    }

    void addLoadTo(int matrix, double[] load) {
        double[] share = shares[matrix];
        for (int router = 0; router < share.length; router++) {
            for (int h = firstHop[router]; h < firstHop[router] + hopCount[router]; h++) {
                load[hops[h]] += share[router];
            }
        }
    }

    /** The arc of this link that is a next hop, or -1. */
    int arcInUse(Layout layout, int link) {
        long descent = distance[layout.first(link)] - distance[layout.second(link)];
        return descent == layout.metric(forward(link))
                ? forward(link)
                : -descent == layout.metric(backward(link)) ? backward(link) : -1;
    }
}
