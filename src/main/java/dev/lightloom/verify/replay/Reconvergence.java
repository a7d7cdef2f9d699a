package dev.lightloom.verify.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The shortest paths to one destination after an outage. Only routers that have lost all their shortest paths, the
 * orphans, get a new distance, by Dijkstra's algorithm from the routers around them (Ramalingam and Reps, "An
 * incremental algorithm for a generalization of the shortest-path problem", 1996).
 */
final class Reconvergence {
    private record Candidate(int router, double distance) {}

    private final IpTopology topology;
    private final Destination destination;
    private final Outage outage;
    private final BitSet lostNextHop = new BitSet();
    private final BitSet orphans = new BitSet();
    private final double[] orphanDistance;

    Reconvergence(IpTopology topology, Destination destination, Outage outage) {
        this.topology = topology;
        this.destination = destination;
        this.outage = outage;
        orphanDistance = new double[topology.size()];
        findOrphans();
        reattachOrphans();
    }

    /** The new forwarding of each router that has lost a next hop. */
    SortedMap<Integer, Forwarding> changes() {
        SortedMap<Integer, Forwarding> changes = new TreeMap<>();
        lostNextHop.stream().forEach(router -> changes.put(router, forwarding(router)));
        return changes;
    }

    private Forwarding forwarding(int router) {
        if (Double.isInfinite(distance(router))) {
            return new Forwarding.Drop(Cause.NO_PATH);
        }
        List<Hop> nextHops = new ArrayList<>();
        for (Hop hop : topology.hopsFrom(router)) {
            if (distance(router) == hop.weight() + distance(hop.to()) && !outage.isDown(hop)) {
                nextHops.add(hop);
            }
        }
        return new Forwarding.Spread(nextHops);
    }

    private double distance(int router) {
        return orphans.get(router) ? orphanDistance[router] : destination.distance(router);
    }

    private void findOrphans() {
        Deque<Hop> lost = new ArrayDeque<>(outage.down());
        while (!lost.isEmpty()) {
            Hop hop = lost.pop();
            int router = hop.from();
            if (destination.isNextHop(hop) && !orphans.get(router)) {
                lostNextHop.set(router);
                if (!keepsAShortestPath(router)) {
                    orphans.set(router);
                    orphanDistance[router] = Double.POSITIVE_INFINITY;
                    topology.hopsFrom(router).forEach(out -> lost.add(topology.reverse(out)));
                }
            }
        }
    }

    private boolean keepsAShortestPath(int router) {
        for (Hop hop : destination.nextHops(router).hops()) {
            if (!orphans.get(hop.to()) && !outage.isDown(hop)) {
                return true;
            }
        }
        return false;
    }

    private void reattachOrphans() {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparingDouble(Candidate::distance));
        orphans.stream().forEach(orphan -> topology.hopsFrom(orphan).forEach(hop -> relax(hop, queue)));
        while (!queue.isEmpty()) {
            Candidate nearest = queue.remove();
            if (nearest.distance() == orphanDistance[nearest.router()]) {
                topology.hopsFrom(nearest.router()).forEach(hop -> relax(topology.reverse(hop), queue));
            }
        }
    }

    private void relax(Hop hop, PriorityQueue<Candidate> queue) {
        double through = hop.weight() + distance(hop.to());
        if (orphans.get(hop.from()) && through < orphanDistance[hop.from()] && !outage.isDown(hop)) {
            orphanDistance[hop.from()] = through;
            queue.add(new Candidate(hop.from(), through));
        }
    }
}
