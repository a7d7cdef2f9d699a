package dev.lightloom.verify.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The traffic to one destination once some routers forward it differently. Only the region downstream of a change, by
 * the old next hops or the new, is looked at: what flows into that region is what flowed into it before.
 */
final class Diversion {
    private final IpTopology topology;
    private final Destination destination;
    private final Outage outage;
    private final SortedMap<Integer, Forwarding> changes;
    private final @Nullable Forwarding[] changeAt;
    private final BitSet region = new BitSet();
    private final BitSet entries = new BitSet();
    private final double[] enteringGbps;
    private final int[] feedersInRegion;
    private final Walk walk;

    Diversion(IpTopology topology, Destination destination, Outage outage, SortedMap<Integer, Forwarding> changes) {
        this.topology = topology;
        this.destination = destination;
        this.outage = outage;
        this.changes = changes;
        enteringGbps = new double[topology.size()];
        feedersInRegion = new int[topology.size()];
        changeAt = new Forwarding[topology.size()];
        changes.forEach((router, forwarding) -> changeAt[router] = forwarding);
        for (int router : changes.keySet()) {
            if (destination.reaches(router)) {
                include(router);
            }
        }
        destination.ingress().changedBy(outage).forEach(this::include);

        for (int router = region.nextSetBit(0); router >= 0; router = region.nextSetBit(router + 1)) {
            admit(router);
        }
        walk = new Walk(entries, this::forwarding);
    }

    Forwarding forwarding(int router) {
        Forwarding changed = changeAt[router];
        return changed == null ? destination.nextHops(router) : changed;
    }

    private void include(int router) {
        if (region.get(router)) {
            return;
        }
        region.set(router);
        for (Hop hop : destination.nextHops(router).hops()) {
            if (destination.reaches(router)) {
                feedersInRegion[hop.to()]++;
                enteringGbps[hop.to()] -= destination.gbpsPerNextHop(router);
            }
            include(hop.to());
        }
        if (changeAt[router] != null) {
            forwarding(router).next().forEach(this::include);
        }
    }

    /** What enters the region at a router is its own traffic, and its transit less the part that came from within. */
    private void admit(int router) {
        boolean fedFromOutside = feedersInRegion[router] < destination.feeders(router);
        enteringGbps[router] = fedFromOutside ? enteringGbps[router] + destination.transitGbps(router) : 0;
        boolean sends = destination.ingress().entersAt(router, outage);
        if (sends) {
            enteringGbps[router] += destination.ingress().gbps(router, outage);
        }
        entries.set(router, fedFromOutside || sends);
    }

    /** The routers that forward differently and that traffic may reach. */
    List<Integer> reachedChanges() {
        return changes.keySet().stream().filter(walk::reaches).toList();
    }

    /** The routers that a router's traffic may reach. */
    List<Integer> after(int router) {
        BitSet next = new BitSet();
        forwarding(router).next().forEach(next::set);
        return Arrays.stream(new Walk(next, this::forwarding).downstream())
                .boxed()
                .toList();
    }

    /** For each router that has lost a next hop and may get its traffic back, the routers on the way round. */
    SortedMap<Integer, List<Integer>> loops() {
        SortedMap<Integer, List<Integer>> loops = new TreeMap<>();
        if (walk.hasLoop()) {
            reachedChanges().forEach(router -> walk.loopThrough(router).ifPresent(loop -> loops.put(router, loop)));
        }
        return loops;
    }

    /**
     * Replaces a share of this destination's load by the most that each link may now carry. Load inside a loop is not
     * defined, so traffic is counted as far as the routers that start one.
     */
    void reroute(double share, Load load) {
        double[] arriving = new double[topology.size()];
        for (int router = region.nextSetBit(0); router >= 0; router = region.nextSetBit(router + 1)) {
            destination.addLoad(router, -share, load);
            arriving[router] = entries.get(router) ? share * enteringGbps[router] : 0;
        }
        Set<Integer> looping = loops().keySet();
        Walk acyclic = looping.isEmpty()
                ? walk
                : new Walk(
                        entries,
                        router -> looping.contains(router) ? new Forwarding.Drop(Cause.LOOP) : forwarding(router));

        new WorstLoad(topology, acyclic, destination.isDead(outage)).carry(arriving, load);
    }
}
