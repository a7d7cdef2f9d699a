package dev.lightloom.verify.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What becomes of one unit of traffic on a node segment.
 *
 * @param shares the most of it that each hop may carry
 * @param best how much reaches the segment's end if all picks go well, and {@code worst} if they go badly
 * @param repaired whether a router on the way repairs it again
 */
record Passage(
        Map<Hop, Double> shares,
        double best,
        double worst,
        Optional<Cause> loss,
        boolean repaired,
        IntFunction<Forwarding> forwarding) {
    /** A segment that is pushed again before it has ended. */
    static final Passage ENDLESS = new Passage(
            Map.of(), 0, 0, Optional.of(Cause.REPAIR_LOOP), true, router -> new Forwarding.Drop(Cause.REPAIR_LOOP));

    static Passage of(IpTopology topology, int from, IntFunction<Forwarding> forwarding, IntPredicate repairs) {
        BitSet start = new BitSet();
        start.set(from);
        Walk walk = new Walk(start, forwarding);
        int[] routers = walk.downstream();
        boolean loops = walk.hasLoop()
                || Arrays.stream(routers)
                        .anyMatch(router -> forwarding
                                .apply(router)
                                .loss()
                                .filter(Cause::isLoop)
                                .isPresent());
        Map<Hop, Double> shares = new HashMap<>();
        // Load inside a loop is not defined.
        if (!loops) {
            Load load = new Load(topology);
            double[] arriving = new double[topology.size()];
            arriving[from] = 1;
            new WorstLoad(topology, walk, false).carry(arriving, load);
            topology.hops().stream().filter(hop -> load.gbps(hop) > 0).forEach(hop -> shares.put(hop, load.gbps(hop)));
        }

        Arrival arrival = new Arrival(walk, topology.size());
        Optional<Cause> loss = loops
                ? Optional.of(Cause.REPAIR_LOOP)
                : arrival.worst(from) < Arrival.ALL ? Optional.of(Cause.DEAD_SEGMENT) : Optional.empty();
        return new Passage(
                shares,
                arrival.best(from),
                arrival.worst(from),
                loss,
                Arrays.stream(routers).anyMatch(repairs),
                forwarding);
    }
}
