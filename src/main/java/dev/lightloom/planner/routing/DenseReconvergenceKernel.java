package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.TrafficMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The converged load for all destinations, by breadth-first search on one machine word per router.
 *
 * <p>A fiber under a dense IP layer takes many links with it, so nearly every destination changes and starting over is several
 * times faster than {@link ReconvergenceKernel}. It needs equal weights and at most 64 routers.
 */
final class DenseReconvergenceKernel {
    private static final int ROW_BITS = 6;

    private final Layout layout;
    private final ActiveFailure failed;
    private final TrafficMatrix traffic;
    private final int routers;
    private final long[] neighbours = new long[Long.SIZE];
    /** The neighbours to which a router has more than one live link. */
    private final long[] doubled = new long[Long.SIZE];

    private final long[] levels = new long[Long.SIZE + 1];
    private final double[] flow = new double[Long.SIZE];
    /** By ordered pair of routers: the live links between them, and the load on each of those. */
    private final int[] liveLinks = new int[Long.SIZE * Long.SIZE];

    private final double[] pairLoad = new double[Long.SIZE * Long.SIZE];
    private final double[][] offered;
    private final long[] roots;
    /** By destination, the routers that have a demand to it. */
    private final long[] sources;

    private long work;

    DenseReconvergenceKernel(Layout layout, ActiveFailure failed, int matrix) {
        this.layout = layout;
        this.failed = failed;
        traffic = layout.network().matrices().get(matrix);
        routers = layout.network().routerCount();
        int destinations = routers > Long.SIZE ? 0 : traffic.destinationCount();
        offered = IntStream.range(0, destinations)
                .mapToObj(d -> IntStream.range(0, routers)
                        .mapToDouble(source -> traffic.gbps(source, d))
                        .toArray())
                .toArray(double[][]::new);
        roots = IntStream.range(0, destinations)
                .mapToLong(d -> Arrays.stream(traffic.roots(d))
                        .mapToLong(root -> 1L << root)
                        .sum())
                .toArray();
        sources = IntStream.range(0, destinations)
                .mapToLong(d -> IntStream.range(0, routers)
                        .filter(source -> traffic.exists(source, d))
                        .mapToLong(source -> 1L << source)
                        .sum())
                .toArray();
    }

    /** Whether this is the quicker way for the selected failure. */
    boolean suits(boolean equalWeights) {
        return equalWeights && routers <= Long.SIZE && failed.downCount() > 1;
    }

    /** Fills {@code load} for each arc, and returns the work done. */
    long replay(int[] destinations, double[] load, Fault.Listener faults) {
        work = 0;
        connect();
        for (int destination : destinations) {
            if (destination != failed.deadRouter()) {
                send(destination, faults);
            }
        }
        for (int arc = 0; arc < layout.arcSlots(); arc++) {
            load[arc] = live(linkOf(arc)) ? pairLoad[pair(layout.tail(arc), layout.head(arc))] : 0;
        }
        return work + 2L * layout.slotsInUse();
    }

    private boolean live(int link) {
        return layout.exists(link) && !failed.isDown(link);
    }

    private static int pair(int router, int other) {
        return router << ROW_BITS | other;
    }

    private void connect() {
        Arrays.fill(neighbours, 0, routers, 0);
        Arrays.fill(doubled, 0, routers, 0);
        for (int arc = 0; arc < layout.arcSlots(); arc++) {
            if (live(linkOf(arc))) {
                int router = layout.tail(arc);
                long peer = 1L << layout.head(arc);
                int pair = pair(router, layout.head(arc));
                liveLinks[pair] = (neighbours[router] & peer) == 0 ? 1 : liveLinks[pair] + 1;
                pairLoad[pair] = 0;
                doubled[router] |= neighbours[router] & peer;
                neighbours[router] |= peer;
            }
        }
    }

    private void send(int destination, Fault.Listener faults) {
        System.arraycopy(offered[destination], 0, flow, 0, routers);
        long sending = sources[destination];
        for (int standIn : failed.standIns(destination)) {
            sending |= 1L << standIn;
            flow[standIn] += traffic.handedOver(failed.deadRouter(), destination);
        }
        long unreached = (-1L >>> -routers) & ~roots[destination];
        levels[0] = roots[destination];
        int depth = 0;
        while ((unreached & sending) != 0 && levels[depth] != 0) {
            long next = 0;
            for (long rest = levels[depth]; rest != 0; rest &= rest - 1) {
                next |= neighbours[Long.numberOfTrailingZeros(rest)];
            }
            levels[++depth] = next & unreached;
            unreached &= ~next;
        }
        work += (routers - Long.bitCount(unreached)) / 4;
        for (; depth > 0; depth--) {
            for (long rest = levels[depth] & sending; rest != 0; rest &= rest - 1) {
                sending |= forward(Long.numberOfTrailingZeros(rest), levels[depth - 1]);
            }
        }
        for (unreached &= sources[destination]; unreached != 0; unreached &= unreached - 1) {
            int router = Long.numberOfTrailingZeros(unreached);
            if (!failed.excuses(router, destination)) {
                faults.hear(Fault.Kind.CUT_OFF, router, destination);
            }
        }
    }

    /** Returns the routers that it sends to. */
    private long forward(int router, long nearer) {
        long hops = neighbours[router] & nearer;
        int links = Long.bitCount(hops);
        for (long rest = hops & doubled[router]; rest != 0; rest &= rest - 1) {
            links += liveLinks[pair(router, Long.numberOfTrailingZeros(rest))] - 1;
        }
        work += links;
        double share = flow[router] / links;
        for (long rest = hops; rest != 0; rest &= rest - 1) {
            int peer = Long.numberOfTrailingZeros(rest);
            pairLoad[pair(router, peer)] += share;
            flow[peer] += share * liveLinks[pair(router, peer)];
        }
        return hops;
    }
}
